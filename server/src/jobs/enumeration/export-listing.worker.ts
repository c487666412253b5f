import type { ListingProgress } from '../../protocol';
import { serveTasks } from '../job';
import { listingText, type ListingOrder, type ListingText } from './listing-text';

let text: ListingText | undefined;

const tasks = {
  async open(order: ListingOrder): Promise<void> {
    text = await listingText(order);
  },

  /** Undefined at the end. */
  pull(): { chunk: string | Uint8Array; progress: ListingProgress } | undefined {
    // A thread that waits long for a slow disk is ended, and its listing with it.
    if (!text) throw new Error('The file took no data for too long.');
    const step = text.chunks.next();
    return step.done ? undefined : { chunk: step.value, progress: text.progress() };
  },
};

export type ExportListingTasks = typeof tasks;
serveTasks(tasks);
