import type { ListingProgress } from '../../protocol';
import { serveTasks } from '../job';
import { listingText, type ListingOrder, type ListingText } from './listing-text';

let text: ListingText | undefined;

/** A message carries the whole buffer of a view, so a small part of one is copied out first. */
const forMessage = (chunk: Uint8Array): Uint8Array =>
  2 * chunk.length < chunk.buffer.byteLength ? chunk.slice() : chunk;

const tasks = {
  async open(order: ListingOrder): Promise<void> {
    text = await listingText(order);
  },

  /** Undefined at the end. */
  pull(): { chunk: Uint8Array; progress: ListingProgress } | undefined {
    // A thread that waits long for a slow disk is ended, and its listing with it.
    if (!text) throw new Error('The file took no data for too long.');
    const step = text.chunks.next();
    return step.done ? undefined : { chunk: forMessage(step.value), progress: text.progress() };
  },
};

export type ExportListingTasks = typeof tasks;
serveTasks(tasks);
