import type { Notation } from '../notation/terms';
import type { Severity } from '../text/problem';

export interface Settings {
  readonly notation: Notation;
  readonly codeLens: boolean;
  readonly inlayHints: boolean;
  readonly probabilityHints: boolean;
  readonly notMonotoneSeverity: Severity | 'off';
}

const SEVERITIES = ['error', 'warning', 'information', 'hint', 'off'] as const;

/** From the client's `mbf` section. What is missing or of the wrong type takes its default. */
export function readSettings(section: unknown): Settings {
  const given: Partial<Record<keyof Settings, unknown>> = section ?? {};
  return {
    notation: given.notation === 'ascii' ? 'ascii' : 'unicode',
    codeLens: given.codeLens !== false,
    inlayHints: given.inlayHints !== false,
    probabilityHints: given.probabilityHints !== false,
    notMonotoneSeverity: SEVERITIES.find((severity) => severity === given.notMonotoneSeverity) ?? 'error',
  };
}
