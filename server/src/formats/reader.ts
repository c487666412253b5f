import type { Findings } from './damage';
import type { Reading } from './reading';

export type Contents = Omit<Reading, 'problems'>;

/** Reads one format. It adds to `findings` what it can go on after, and calls `fail` where it cannot. */
export type Reader = (text: string, findings: Findings) => Contents;
