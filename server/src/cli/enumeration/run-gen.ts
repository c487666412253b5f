import { Listing, sizeByRanks } from '../../core/generation/listing';
import { Refusal } from '../../core/refusal';
import { listingText, progressMeter, type ListingOrder } from '../../jobs/enumeration/listing-text';
import { rangeOf } from '../../jobs/enumeration/selection';
import {
  ENUMERATION_LIMITS,
  type ListingFormat,
  type ListingProgress,
  type ListingSelection,
} from '../../protocol';
import { counted } from '../../text/wording';
import { showProgress, write } from '../output';
import { vectorArgument } from './vector-argument';

export interface GenOptions extends Omit<ListingSelection, 'n'> {
  readonly format: ListingFormat;
  readonly output?: string;
  readonly count?: boolean;
}

const PROGRESS_MILLISECONDS = 250;
const STEPS_PER_CLOCK_READING = 64;

export async function runGen(n: number, { format, output, count, ...options }: GenOptions): Promise<void> {
  const from = options.from && (await vectorArgument(options.from));
  const to = options.to && (await vectorArgument(options.to));
  const selection = { ...options, n, from, to };
  const order: ListingOrder = { selection, format, notation: 'unicode' };
  try {
    if (count) await printCount(selection);
    else if (output === undefined || output === '-') await printListing(order);
    else await saveListing(order, output);
  } finally {
    showProgress('');
  }
}

function showListingProgress({ functions, fraction }: ListingProgress): void {
  showProgress(
    counted(functions, 'function') + (fraction === null ? '' : `, ${(100 * fraction).toFixed(1)}%`),
  );
}

/** Gives a function to call often. It shows the progress now and then, and only on a terminal. */
function ticker(progress: () => ListingProgress): () => void {
  let shownAt = performance.now();
  return () => {
    if (!process.stderr.isTTY || performance.now() < shownAt + PROGRESS_MILLISECONDS) return;
    shownAt = performance.now();
    showListingProgress(progress());
  };
}

async function printListing(order: ListingOrder): Promise<void> {
  const { chunks, progress } = await listingText(order);
  const tick = ticker(progress);
  for (const chunk of chunks) {
    await write(chunk);
    // A listing on the terminal is its own progress.
    if (!process.stdout.isTTY) tick();
  }
}

async function printCount(selection: ListingSelection): Promise<void> {
  const { n, from, to, limit } = selection;
  const range = rangeOf(selection);
  if (n > ENUMERATION_LIMITS.rank && (from ?? to ?? limit) === undefined) {
    throw new Refusal(
      `M_${n} is too large to count by listing: --count takes all of M_0 to M_${ENUMERATION_LIMITS.rank}. ` +
        `Give --to or --limit, or see mbf count ${ENUMERATION_LIMITS.count}.`,
    );
  }
  let size = sizeByRanks(range);
  if (size === undefined) {
    const listing = new Listing(range);
    const tick = ticker(progressMeter(range, listing));
    while (listing.next()) if (listing.count % STEPS_PER_CLOCK_READING === 0) tick();
    size = listing.count;
  }
  showProgress('');
  await write(`${size}\n`);
}

async function saveListing(order: ListingOrder, path: string): Promise<void> {
  const { exportListing } = await import('../../jobs/enumeration/export-listing');
  const { disk } = await import('../../platform/node/disk');
  const { interruption } = await import('../interruption');
  const signal = interruption(`Stopped. Nothing was written to ${path}.`);
  await exportListing(order, path, { files: disk, signal, onProgress: showListingProgress });
}
