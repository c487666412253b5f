import type { Definition } from '../../core/formula';

const MAX_INLINE_VARIABLES = 12;

/** Whether a question about a function is worth a short try on the thread that answers the editor. */
export function isSmall({ variables }: Definition): boolean {
  return variables.length <= MAX_INLINE_VARIABLES;
}
