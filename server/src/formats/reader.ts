import type { JoinedFiles } from '../text/joined-files';
import type { ProblemLog } from './problem-log';
import type { Reading } from './reading';

export type Contents = Omit<Reading, 'problems'>;

/** Only Open-PSA has a use for these. */
export interface ReaderOptions extends Pick<JoinedFiles, 'fileStarts'> {
  /** Whether common-cause groups are expanded into events. */
  readonly ccf?: boolean;
}

/** Reads one format. It adds to `log` what it can go on after, and calls `fail` where it cannot. */
export type Reader = (text: string, log: ProblemLog, options: ReaderOptions) => Contents;
