import type { ProblemLog } from './problem-log';
import type { Reading } from './reading';

export type Contents = Omit<Reading, 'problems'>;

/** Reads one format. It adds to `log` what it can go on after, and calls `fail` where it cannot. */
export type Reader = (text: string, log: ProblemLog) => Contents;
