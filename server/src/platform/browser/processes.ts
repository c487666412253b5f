import { Refusal } from '../../core/refusal';
import type { Processes } from '../platform';

function refuse(): never {
  throw new Refusal(
    'A browser cannot run a command. Use “Identify by Answering Questions” and give the answers yourself, ' +
      'or run it in desktop VS Code or with mbf identify --oracle.',
  );
}

export const processes: Processes = { resolvePath: refuse, start: refuse, endTree: refuse };
