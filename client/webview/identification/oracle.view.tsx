import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ANSWERS_PER_PAGE, type RunState } from '../../../server/src/protocol';
import type { OracleCalls, OracleInput, RunChoices } from '../../src/identification/contract';
import { callerOf, useCall } from '../kit/calls';
import { JobStatus } from '../kit/job-status';
import { Facts, Notice, Page } from '../kit/layout';
import { mount } from '../kit/mount';
import { counted, grouped } from '../kit/numbers';
import { usePersistent } from '../kit/use-persistent';
import { AnswerLog } from './answer-log';
import { Case } from './case';
import { JournalActions } from './journal-actions';
import { NotMonotone } from './not-monotone';
import { Rules } from './rules';
import { RunForm } from './run-form';
import { isComplete, type AnswerNames, type RunProps } from './run-props';
import { WhatIsLeft } from './what-is-left';

const host = callerOf<OracleCalls>();

function Oracle({ input }: { input: OracleInput }): VNode {
  const { subject, journal, folder, strategy, queryTimeoutSeconds, verify } = input;
  const { variables, command, trueWhen } = subject;
  const answerNames: AnswerNames = trueWhen === 'success' ? ['Fails', 'Succeeds'] : ['Succeeds', 'Fails'];
  const [choices, setChoices] = usePersistent<RunChoices>('choices', {
    strategy,
    queryTimeoutSeconds,
    verify,
  });
  const [answers, setAnswers] = useState(ANSWERS_PER_PAGE);

  // Not kept over a reload: the command runs only when the person says so.
  const [started, setStarted] = useState<RunChoices>();
  const run = host.useCall('run', started);
  const start = (chosen: RunChoices): void => {
    setChoices(chosen);
    setStarted(chosen);
    run.rerun();
  };
  useEffect(() => void host.call('takeStart', null).then((isNew) => isNew && setStarted(choices)), []);

  const isRunning = run.status === 'running';
  const stored = useCall(
    'mbf/inquiry',
    isRunning ? undefined : { subject, journal, strategy: 'border', answers },
  );
  const state = (isRunning ? run.progress : (stored.result ?? run.result ?? run.progress)) ?? stored.latest;
  const shared = state && { state, variables, answerNames };
  const underWay = isRunning ? run.progress : undefined;

  return (
    <Page title="Identify with a Command">
      <Facts
        facts={[
          ['Command', <code>{command}</code>],
          ['Folder', <code>{folder}</code>],
          ['True when', `it ${answerNames[1].toLowerCase()}`],
        ]}
      />
      {isRunning ? (
        <JobStatus job={run} label={underWay ? labelOf(underWay) : 'Starting…'} />
      ) : (
        <RunForm choices={choices} state={state} onRun={start} />
      )}
      {run.status === 'stopped' && <Notice>Stopped. Every answer is in the journal.</Notice>}
      {run.status === 'failed' ? (
        <Notice kind="error">{run.error}</Notice>
      ) : (
        stored.status === 'failed' && <JobStatus job={stored} label="Reading the journal…" />
      )}
      {underWay?.next && <Case title="Under way" point={underWay.next} variables={variables} />}
      {shared && (
        <>
          <NotMonotone {...shared} />
          {isComplete(state) ? (
            <Conclusion {...shared} resumed={run.result?.resumed ?? 0} />
          ) : (
            <WhatIsLeft {...shared} />
          )}
          <Rules {...shared} />
          <JournalActions
            state={state}
            onStartOver={
              isRunning
                ? undefined
                : () => {
                    setStarted(undefined);
                    stored.rerun();
                  }
            }
          />
          <AnswerLog {...shared} onMore={isRunning ? undefined : () => setAnswers(2 * answers)} />
        </>
      )}
    </Page>
  );
}

function labelOf({ queries, checks, findings }: RunState): string {
  return findings.unknownPoints === '0'
    ? `Running check ${grouped(checks + 1)}…`
    : `Running query ${grouped(queries + 1)}…`;
}

function Conclusion({
  state: { queries, checks },
  variables,
  resumed,
}: RunProps & { resumed: number }): VNode {
  const evidence =
    checks > 0 ? `It agreed at ${counted(checks, 'more point')}.` : 'Verify asks more points, to test that.';
  const lines = [
    `Identified in ${counted(queries, 'query', 'queries')}.`,
    queries + checks < 2 ** variables.length
      ? `This assumes that the command is monotone. ${evidence}`
      : 'Every point was asked, and the command is monotone.',
    resumed > 0 &&
      `${grouped(resumed)} of the answers are from an earlier run. If the program has changed since, start over.`,
  ];
  return <Notice>{lines.filter(Boolean).join('\n')}</Notice>;
}

mount(Oracle);
