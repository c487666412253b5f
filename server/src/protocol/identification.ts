import type { Call } from './call';
import type { FunctionSnapshot } from './documents';

/** Each strategy, with a line that helps to choose it. */
export const STRATEGIES = {
  auto: 'balanced up to 6 variables, and border above',
  paper: 'Bakoev’s Identify, query for query',
  hansel: 'Hansel’s chains: the best worst case',
  balanced: 'asks where either answer settles about as many points',
  border: 'dualize and advance by binary search: for many variables',
  gainanov: 'dualize and advance, one variable at a time',
} as const;

export type StrategyName = keyof typeof STRATEGIES;
export const STRATEGY_NAMES = Object.keys(STRATEGIES) as StrategyName[];

export const MAX_SURVEY_VARIABLES = 6;

export function faultInSurveySize(n: number): string | undefined {
  const isAllowed = Number.isInteger(n) && n >= 0 && n <= MAX_SURVEY_VARIABLES;
  return isAllowed ? undefined : `A survey takes from 0 to ${MAX_SURVEY_VARIABLES} variables.`;
}

const STEP_NAMES = {
  'search-first': 'Search_First',
  'search-last': 'Search_Last',
  'period-test': 'Id',
  'only-point': 'The only point',
  chain: 'Hansel chain',
  balance: 'Most balanced point',
  advance: 'Advance',
  descend: 'Descend',
  journal: 'Journal',
} as const;

export type QueryStep = keyof typeof STEP_NAMES;

/** Points are strings of bits. */
export interface AskedPoint {
  readonly point: string;
  readonly step: QueryStep;
  /** In the paper's algorithm: the row of Id that asks, and the positions `left` and `right` at that time. */
  readonly row?: number;
  readonly interval?: readonly [left: number, right: number];
}

/** Such as "Search_Last, Id row 9". */
export function describeStep({ step, row }: AskedPoint): string {
  if (row === undefined) return STEP_NAMES[step];
  return step === 'period-test' ? `Id row ${row}` : `${STEP_NAMES[step]}, Id row ${row}`;
}

export interface AnsweredPoint extends AskedPoint {
  readonly value: 0 | 1;
}

/** The implicants or the implicates that some answers give. A long list is cut, but `count` is exact. */
export interface KnownTerms {
  readonly count: number;
  /** `prime` once the answers prove that no variable can be dropped. */
  readonly items: readonly { readonly names: readonly string[]; readonly prime: boolean }[];
  /** The items as a DNF or a CNF. */
  readonly text: string;
}

export interface Findings {
  readonly implicants: KnownTerms;
  readonly implicates: KnownTerms;
  /** How many points the answers leave open. Null if counting them takes too long. */
  readonly unknownPoints: string | null;
}

/** A stretch of a trace, which starts after `offset` queries. */
export interface TracePage {
  readonly offset: number;
  readonly items: readonly AnsweredPoint[];
}

/** The identification of a known function, seen after `step` of its queries. */
export interface Replay {
  readonly variables: readonly string[];
  readonly strategy: StrategyName;
  readonly queries: number;
  readonly result: Findings;
  readonly step: number;
  readonly trace: TracePage;
  readonly findings: Findings;
  /** For few variables. `values` has 0, 1 or ? for each point, and the rest are serial numbers. */
  readonly cube: {
    readonly values: string;
    readonly asked: readonly number[];
    readonly minTrue: readonly number[];
    readonly maxFalse: readonly number[];
  } | null;
}

export type StrategyCost = { readonly strategy: StrategyName } & (
  { readonly queries: number } | { readonly refusal: string }
);

export interface SurveyTotals {
  readonly n: number;
  readonly functions: number;
  readonly totalQueries: number;
  readonly maxQueries: number;
  /** The functions that took more than n·m queries. */
  readonly overBound: number;
}

export interface SurveyBar {
  readonly value: number;
  readonly functions: number;
  readonly samples: readonly {
    readonly vector: string;
    readonly idnf: string;
    readonly queries: number;
    readonly m: number;
  }[];
}

export interface Survey {
  readonly strategy: StrategyName;
  /** The paper's table: a row for each n from 1 up to that of the survey, which is the last. */
  readonly table: readonly SurveyTotals[];
  /** The paper's first figure: by the number of queries q. */
  readonly byQueries: readonly SurveyBar[];
  /** Its second figure: by q / (n·m), to the nearest per cent, without constant 0. */
  readonly byRatio: readonly SurveyBar[];
}

export interface CommandSubject {
  readonly variables: readonly string[];
  readonly command: string;
  readonly trueWhen: 'success' | 'failure';
}

export interface InterviewSubject {
  readonly variables: readonly string[];
  readonly question: string;
}

/** What the answers in a journal are about. */
export type JournalSubject = CommandSubject | InterviewSubject;

export type JournalEntry = { readonly point: string; readonly value: 0 | 1 } | { readonly undo: string };

/** An identification whose answers come from a person or a command, and are kept in the file `journal`. */
export interface JournaledRun<Subject extends JournalSubject = JournalSubject> {
  readonly subject: Subject;
  readonly strategy: StrategyName;
  readonly journal: string;
}

/** How many of the latest answers a `RunState` has, unless more are asked for. */
export const ANSWERS_PER_PAGE = 50;

export interface RunState {
  readonly queries: number;
  /** How many of them were read from the journal. */
  readonly resumed: number;
  /** The latest answers. */
  readonly trace: TracePage;
  /** The answers at points whose value already followed from the others. */
  readonly checks: number;
  /** The point to ask now. Null once the function is known, or known not to be monotone. */
  readonly next: string | null;
  readonly findings: Findings;
  /** Two answers that prove the oracle not monotone: true at `lower`, and false at `upper`. */
  readonly witness: { readonly lower: string; readonly upper: string } | null;
}

export interface OracleSettings {
  /** Where the command runs. */
  readonly folder?: string;
  readonly queryTimeoutSeconds?: number;
  /** How many more points to ask once the function is known. */
  readonly verify?: number;
}

export interface ListedJournal {
  readonly journal: string;
  readonly subject: JournalSubject;
  readonly answers: number;
}

export interface IdentificationRequests {
  /** Without a strategy: `paper` while the truth vector can be drawn, else `auto`. The progress counts queries. */
  'mbf/identify': Call<{ snapshot: FunctionSnapshot; strategy?: StrategyName; step: number }, Replay, number>;
  /** The progress is the rows so far. */
  'mbf/compareStrategies': Call<{ snapshot: FunctionSnapshot }, StrategyCost[], StrategyCost[]>;
  /** The progress runs from 0 to 1. */
  'mbf/survey': Call<{ n: number; strategy: StrategyName }, Survey, number>;
  /** Writes `entry` to the journal, if there is one, and tells how things stand, with up to `answers` answers. */
  'mbf/inquiry': Call<JournaledRun & { entry?: JournalEntry; answers?: number }, RunState>;
  /** Writes to the journal, as answers, what a partial function of the same variables says. */
  'mbf/startFrom': Call<Omit<JournaledRun, 'strategy'> & { from: FunctionSnapshot }, null>;
  /** The function in the .mbf notation. While some points are unknown, its two bounds, or with `asPartial` one partial function. */
  'mbf/inquiryDefinitions': Call<JournaledRun & { asPartial?: boolean }, string[]>;
  /**
   * The absolute paths for a run: `folder` starts from `base`, or from home, and `journal` from the folder.
   * A server that can run no command refuses, and says why.
   */
  'mbf/oraclePaths': Call<
    { base?: string; folder?: string; journal?: string },
    { folder: string; journal?: string }
  >;
  /** Runs the command once for each query. A client must send this only at a person's wish. */
  'mbf/runOracle': Call<JournaledRun<CommandSubject> & OracleSettings, RunState, RunState>;
  /** The journals in a folder that have answers, the latest first. A damaged one is told in the log. */
  'mbf/journals': Call<{ folder: string }, ListedJournal[]>;
}
