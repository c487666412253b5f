// What the interview and the command's run both show.
import './inquiry.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { InquiryState } from '../../../server/src/protocol';
import type { InquiryCalls } from '../../src/identification/contract';
import { callerOf } from '../kit/calls';
import { Button, Icon, IconButton, Toolbar } from '../kit/controls';
import { Notice, Scroller, Section } from '../kit/layout';
import { counted, grouped } from '../kit/numbers';
import { describePoint, namesWith } from './points';
import type { AnswerNames } from './rules';

const { call } = callerOf<InquiryCalls>();

export const ANSWERS_PER_PAGE = 50;

/** Past this, the digits of a count tell nothing. */
const MOST_VARIABLES_COUNTED = 40;

interface StateProps {
  readonly state: InquiryState;
  readonly variables: readonly string[];
}

export function isComplete({ next, witness }: InquiryState): boolean {
  return next === null && witness === null;
}

/** One point, by name. Those that are 1 come first, and differ in more than colour. */
export function Case({ point, variables }: { point: string; variables: readonly string[] }): VNode {
  const side = (bit: '0' | '1', heading: string, icon: string): VNode => {
    const names = namesWith(bit, point, variables);
    return (
      <div class={`side side-${bit}`}>
        <h3>{heading}</h3>
        <ul class="chips">
          {names.map((name) => (
            <li key={name}>
              <Icon name={icon} />
              {name}
            </li>
          ))}
          {names.length === 0 && <li class="nothing">nothing</li>}
        </ul>
      </div>
    );
  };
  return (
    <div class="case" data-point={point}>
      {side('1', 'With', 'check')}
      {side('0', 'Without', 'close')}
    </div>
  );
}

export function WhatIsLeft({ state: { queries, checks, findings }, variables }: StateProps): VNode {
  const { unknownPoints } = findings;
  const answered = counted(queries + checks, 'answer');
  if (unknownPoints === null)
    return <p class="muted">{answered} so far. The open cases are too hard to count.</p>;
  const all = 2n ** BigInt(variables.length);
  const millionths = Number((BigInt(unknownPoints) * 1_000_000n) / all);
  const share =
    millionths === 0 && unknownPoints !== '0'
      ? 'Under 0.0001%'
      : `${Number((millionths / 10_000).toPrecision(3))}%`;
  const open =
    variables.length <= MOST_VARIABLES_COUNTED
      ? `${grouped(unknownPoints)} of ${grouped(all)}`
      : `${share} of all`;
  return (
    <div>
      <span class="muted">
        {answered} so far. {open} cases are still open.
      </span>
      <progress aria-label="Cases settled" value={1 - millionths / 1_000_000} />
    </div>
  );
}

export function NotMonotone({
  state: { witness },
  variables,
  answerNames: [no, yes],
  onUndo,
}: StateProps & { answerNames: AnswerNames; onUndo?: (point: string) => void }): VNode | null {
  if (!witness) return null;
  const line = (answer: string, point: string): string =>
    `${answer} with ${describePoint(point, variables)} (${point})`;
  const undo = (answer: string, point: string): VNode | undefined =>
    onUndo && <Button onClick={() => onUndo(point)}>Undo the {answer}</Button>;
  return (
    <Notice
      kind="error"
      actions={
        <>
          {undo(yes, witness.lower)}
          {undo(no, witness.upper)}
        </>
      }
    >
      {`The answers are not monotone, so the rules below do not hold.\n${line(yes, witness.lower)}\n${line(no, witness.upper)}`}
    </Notice>
  );
}

/** `onStartOver` is absent while the journal is being written. */
export function JournalActions({
  state,
  onStartOver,
}: {
  state: InquiryState;
  onStartOver?: () => void;
}): VNode {
  const [error, setError] = useState<string>();
  const attempt = (action: Promise<unknown>): void => {
    setError(undefined);
    action.catch((failure: unknown) => setError((failure as Error).message));
  };
  const isEmpty = state.queries === 0;
  return (
    <>
      <Toolbar>
        <Button
          icon="insert"
          primary={isComplete(state)}
          disabled={isEmpty || state.witness !== null}
          onClick={() => attempt(call('insertFindings', null))}
        >
          {state.findings.unknownPoints === '0' ? 'Insert definition' : 'Insert bounds'}
        </Button>
        <Button icon="go-to-file" disabled={isEmpty} onClick={() => attempt(call('openJournal', null))}>
          Open journal
        </Button>
        <Button
          icon="trash"
          disabled={isEmpty || !onStartOver}
          onClick={() => attempt(call('startOver', null).then((isDeleted) => isDeleted && onStartOver?.()))}
        >
          Start over
        </Button>
      </Toolbar>
      {error && <Notice kind="error">{error}</Notice>}
    </>
  );
}

interface AnswerLogProps extends StateProps {
  readonly answerNames: AnswerNames;
  readonly onUndo?: (point: string) => void;
  readonly onMore?: () => void;
}

/** The latest answer first. */
export function AnswerLog({
  state: { trace },
  variables,
  answerNames,
  onUndo,
  onMore,
}: AnswerLogProps): VNode {
  const rows = trace.items
    .map((answer, index) => ({ ...answer, number: trace.offset + index + 1 }))
    .reverse();
  return (
    <Section title="Answers">
      {rows.length === 0 ? (
        <p class="muted">None yet.</p>
      ) : (
        <Scroller label="Answers">
          <table class="answers">
            <thead>
              <tr>
                <th class="number">#</th>
                <th>With</th>
                <th>Answer</th>
                {onUndo && <td />}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ point, value, number }) => (
                <tr key={point}>
                  <td class="number">{grouped(number)}</td>
                  <td class="names">{describePoint(point, variables)}</td>
                  <td>{answerNames[value]}</td>
                  {onUndo && (
                    <td>
                      <IconButton
                        icon="discard"
                        label={`Undo answer ${number}`}
                        onClick={() => onUndo(point)}
                      />
                    </td>
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {trace.offset > 0 && onMore && (
        <Toolbar>
          <Button onClick={onMore}>Show earlier answers</Button>
        </Toolbar>
      )}
    </Section>
  );
}
