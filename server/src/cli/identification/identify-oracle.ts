import { Refusal } from '../../core/refusal';
import { storedVariables } from '../../jobs/identification/journal';
import { runOracle, type OracleResult, type OracleRun } from '../../jobs/identification/oracle';
import { identifiedOf } from '../../library/identified';
import { disk } from '../../platform/node/disk';
import { splitVariables, type KnownTerms, type RunState } from '../../protocol';
import { counted, grouped, listed, shortened } from '../../text/wording';
import { BadInput } from '../failure';
import { interruption } from '../interruption';
import { showProgress, writeJson, writeLines } from '../output';
import type { IdentifyFlags } from './flags';
import { givenBy, requireSavable, startIn } from './partial-files';
import { reportLines } from './print-report';

/** A journal that has `x1..x3` as the name of one variable goes on as it began. */
async function variablesIn(vars: string, journal: string | undefined): Promise<readonly string[]> {
  const stored = journal === undefined ? undefined : await storedVariables(disk, journal);
  return stored?.join() === vars.replace(/\s/g, '') ? stored : splitVariables(vars, 'command');
}

export async function identifyOracle(command: string, options: IdentifyFlags): Promise<void> {
  const { vars, from, save, journal } = options;
  const start = from === undefined ? undefined : await startIn(from, options.name);
  const variables = vars === undefined ? (start?.variables ?? []) : await variablesIn(vars, journal);
  const name = options.name ?? start?.name ?? 'f';
  if (save !== undefined) await requireSavable(save);
  const subject = { variables, command, trueWhen: options.trueWhen ?? 'success' };
  const { state, report } = await runUntilInterrupted(
    {
      subject,
      given: start && givenBy(start, variables),
      save: save === undefined ? undefined : { path: save, name },
    },
    options,
  );
  if (state.witness) {
    const describe = (point: string): string =>
      `${point} (${
        listed(
          variables.filter((_, at) => point[at] === '1'),
          20,
        ) || 'none'
      })`;
    const { lower, upper } = state.witness;
    throw new BadInput(
      `The oracle is not monotone: it is true at ${describe(lower)}, but false at ${describe(upper)} above it.`,
    );
  }
  const assumesMonotone = state.queries + state.checks < 2 ** variables.length;
  if (options.json) {
    return writeJson({
      ...identifiedOf(report, variables, options.strategy),
      assumesMonotone,
      verified: state.checks,
    });
  }
  const evidence =
    state.checks > 0
      ? `It agreed at ${counted(state.checks, 'more point')}.`
      : '--verify K asks K more points.';
  return writeLines([
    ...reportLines(report, { name, variables }, options),
    assumesMonotone
      ? `This assumes that the oracle is monotone. ${evidence}`
      : 'Every point was asked, and the oracle is monotone.',
  ]);
}

/** A run that fails or is interrupted tells what it had found. */
async function runUntilInterrupted(
  run: Pick<OracleRun, 'subject' | 'given' | 'save'>,
  options: IdentifyFlags,
): Promise<OracleResult> {
  const { strategy, journal, verify, queryTimeout } = options;
  const seen: { state?: RunState } = {};
  const onProgress = (state: RunState): void => {
    seen.state = state;
    showProgress(`Query ${grouped(state.queries + state.checks + 1)}: ${shortened(state.next ?? '')}`);
  };
  try {
    return await runOracle(
      { ...run, strategy, journal, verify, queryTimeoutSeconds: queryTimeout, notation: 'unicode' },
      { signal: interruption('Stopped.'), onProgress },
    );
  } catch (error) {
    if (!seen.state || seen.state.queries === 0) throw error;
    throw new Refusal([(error as Error).message, '', ...knownSoFar(seen.state, options)].join('\n'));
  } finally {
    showProgress('');
  }
}

function knownSoFar({ queries, findings }: RunState, { journal, save }: IdentifyFlags): string[] {
  const print = ({ count, items, text }: KnownTerms): string => (count > items.length ? `${text} …` : text);
  return [
    `After ${counted(queries, 'answer')}, the function lies between these bounds:`,
    `lower  ${print(findings.implicants)}`,
    `upper  ${print(findings.implicates)}`,
    journal === undefined
      ? 'With --journal FILE, a run goes on where it stopped.'
      : `The same call goes on from the journal ${journal}.`,
    save === undefined
      ? 'With --save FILE, it is kept as a partial function.'
      : `With --from ${save}, a run starts from the partial function that is saved there.`,
  ];
}
