import { Refusal } from '../../core/refusal';
import type { Files } from '../platform';

const refuse = (path: string): Promise<never> =>
  Promise.reject(new Refusal(`${path} is on a disk, which a browser cannot reach.`));

export const disk: Files = { read: refuse, list: refuse, replace: refuse, append: refuse };
