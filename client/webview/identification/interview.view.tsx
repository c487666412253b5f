import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { ANSWERS_PER_PAGE, type JournalEntry } from '../../../server/src/protocol';
import type { InterviewInput } from '../../src/identification/contract';
import { useCall } from '../kit/calls';
import { Button, Toolbar } from '../kit/controls';
import { JobStatus } from '../kit/job-status';
import { Notice, Page } from '../kit/layout';
import { mount } from '../kit/mount';
import { counted, grouped } from '../kit/numbers';
import { usePersistent } from '../kit/use-persistent';
import { AnswerLog } from './answer-log';
import { Case } from './case';
import { JournalActions } from './journal-actions';
import { NotMonotone } from './not-monotone';
import { Rules } from './rules';
import { isComplete } from './run-props';
import { StrategySelect } from './strategy-select';
import { WhatIsLeft } from './what-is-left';

const ANSWER_NAMES = ['No', 'Yes'] as const;

function Interview({ input }: { input: InterviewInput }): VNode {
  const { question, variables } = input.subject;
  const [strategy, setStrategy] = usePersistent('strategy', input.strategy);
  // Each request replaces the whole of this, so that an entry is sent once.
  const [request, setRequest] = useState<{ entry?: JournalEntry; answers: number }>({
    answers: ANSWERS_PER_PAGE,
  });
  const { answers } = request;
  const job = useCall('mbf/inquiry', { ...input, strategy, ...request });
  const state = job.latest;

  // A key that comes before the next case is on the screen answers nothing.
  const write = (entry: JournalEntry): void => {
    if (job.status !== 'running') setRequest({ entry, answers });
  };
  const answer = (value: 0 | 1): void => {
    if (state?.next) write({ point: state.next, value });
  };
  const undo = (point = state?.trace.items.at(-1)?.point): void => {
    if (point) write({ undo: point });
  };
  const refresh = (shown = answers): void => {
    setRequest({ answers: shown });
    job.rerun();
  };
  useKeys({ y: () => answer(1), n: () => answer(0), u: () => undo() });

  const shared = state && { state, variables, answerNames: ANSWER_NAMES };
  return (
    <Page
      title={question}
      actions={
        <StrategySelect
          value={strategy}
          onChange={(name) => {
            setStrategy(name);
            refresh();
          }}
        />
      }
    >
      <JobStatus job={job} label="Choosing the next case…" />
      {shared && (
        <>
          <NotMonotone {...shared} onUndo={undo} />
          {isComplete(state) && (
            <Notice>
              Every case is settled by {counted(state.queries, 'answer')}, on the assumption that a Yes stays
              a Yes when more things hold.
            </Notice>
          )}
          <div aria-live="polite" aria-atomic="true">
            {state.next !== null && (
              <Case title={`Case ${grouped(state.queries + 1)}`} point={state.next} variables={variables} />
            )}
          </div>
          <Toolbar>
            <Button primary disabled={state.next === null} aria-keyshortcuts="Y" onClick={() => answer(1)}>
              Yes <kbd aria-hidden="true">Y</kbd>
            </Button>
            <Button primary disabled={state.next === null} aria-keyshortcuts="N" onClick={() => answer(0)}>
              No <kbd aria-hidden="true">N</kbd>
            </Button>
            <Button disabled={state.queries === 0} aria-keyshortcuts="U" onClick={() => undo()}>
              Undo <kbd aria-hidden="true">U</kbd>
            </Button>
          </Toolbar>
          {state.next !== null && <WhatIsLeft {...shared} />}
          <Rules {...shared} />
          <JournalActions state={state} onStartOver={refresh} />
          <AnswerLog {...shared} onUndo={undo} onMore={() => refresh(2 * answers)} />
        </>
      )}
    </Page>
  );
}

/** Plain letters, anywhere in the page but in a list that takes letters itself. A held key counts once. */
function useKeys(actions: Partial<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.repeat);
      if (isPlain && !(event.target instanceof HTMLSelectElement)) actions[event.key.toLowerCase()]?.();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  });
}

mount(Interview);
