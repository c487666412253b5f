import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import type { Problem, Severity } from '../text/problem';
import { rangeOf, type Context } from './context';

/** An editor shows no more than about this many, and a file of another language could have one for each line. */
const MAX_DIAGNOSTICS = 10_000;

/** As many as VS Code keeps of a file. All are sent again after each keystroke, and they must not crowd out errors. */
const MAX_HINTS = 1000;

const SEVERITY: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Undefined if the settings turn the problem off. */
export function diagnosticOf(context: Context, problem: Problem): Diagnostic | undefined {
  const { code, message, related } = problem;
  const severity = code === 'not-monotone' ? context.settings.notMonotoneSeverity : problem.severity;
  if (severity === 'off') return undefined;
  return {
    range: rangeOf(context, problem),
    severity: SEVERITY[severity],
    source: 'mbf',
    code,
    message,
    tags: code === 'redundant-term' ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related?.map((note) => ({
      location: { uri: context.uri, range: rangeOf(context, note) },
      message: note.message,
    })),
  };
}

export function diagnostics(context: Context): Diagnostic[] {
  return context.revision
    .problems(MAX_HINTS)
    .slice(0, MAX_DIAGNOSTICS)
    .flatMap((problem) => diagnosticOf(context, problem) ?? []);
}
