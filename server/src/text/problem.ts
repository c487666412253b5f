/** A stretch of a text, in UTF-16 offsets. Lines and columns are worked out at the edge. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Severity = 'error' | 'warning' | 'information' | 'hint';

export type ProblemCode =
  | 'not-monotone'
  | 'vector-length'
  | 'syntax'
  | 'unknown-name'
  | 'duplicate-name'
  | 'cycle'
  | 'arity'
  | 'ambiguous'
  | 'assertion-failed'
  | 'probability'
  | 'partial'
  | 'unsupported'
  | 'limit'
  | 'undecided'
  | 'redundant-term';

export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Problem extends Span {
  readonly code: ProblemCode;
  readonly severity: Severity;
  /** Names the cause, and says what to do. */
  readonly message: string;
  readonly related?: readonly (Span & { readonly message: string })[];
  readonly fixes?: readonly Fix[];
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

export function errorAt({ start, end }: Span, code: ProblemCode, message: string, fixes?: Fix[]): Problem {
  return { start, end, code, severity: 'error', message, ...(fixes && { fixes }) };
}

export function warningAt(span: Span, code: ProblemCode, message: string, fixes?: Fix[]): Problem {
  return { ...errorAt(span, code, message, fixes), severity: 'warning' };
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let done = 0;
  let result = '';
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function moved<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}

export function movedProblem(problem: Problem, by: number): Problem {
  const { related, fixes } = problem;
  if (!related && !fixes) return moved(problem, by);
  return {
    ...moved(problem, by),
    ...(related && { related: related.map((note) => moved(note, by)) }),
    ...(fixes && {
      fixes: fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => moved(edit, by)) })),
    }),
  };
}
