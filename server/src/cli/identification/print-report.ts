import type { Definition } from '../../core/formula';
import type { Term } from '../../core/term';
import type { Report } from '../../jobs/identification/report';
import { printHeader } from '../../notation/names';
import { literalNames, printForm } from '../../notation/terms';
import { describeStep } from '../../protocol';
import { counted, grouped } from '../../text/wording';
import { alignColumns } from './columns';
import type { IdentifyOptions } from './identify';

export function reportJson(
  report: Report,
  variables: readonly string[],
  { strategy }: IdentifyOptions,
): object {
  const form = (terms: readonly Term[]): object => ({
    count: String(terms.length),
    items: terms.map((term) => literalNames(term, variables)),
  });
  return {
    strategy,
    variables,
    queries: report.trace.length,
    trace: report.trace,
    implicants: form(report.implicants),
    implicates: form(report.implicates),
  };
}

export function reportLines(
  { trace, implicants, implicates }: Report,
  { name, variables }: Omit<Definition, 'body'>,
  options: IdentifyOptions,
): string[] {
  const m = implicants.length + implicates.length;
  const queries = `${counted(trace.length, 'query', 'queries')} by ${options.strategy}`;
  const bounds = `m = ${grouped(m)}, n·m = ${grouped(variables.length * m)}`;
  return [
    ...(options.trace ? traceLines(trace) : []),
    `${printHeader(name ?? 'f', variables)} · ${queries} · ${bounds}`,
    `IDNF  ${printForm(implicants, 'implicants', variables, 'unicode')}`,
    `ICNF  ${printForm(implicates, 'implicates', variables, 'unicode')}`,
  ];
}

function traceLines(trace: Report['trace']): string[] {
  const rows = trace.map(({ point, value }, at) => [String(at + 1), point, String(value)]);
  const steps = ['asked by', ...trace.map(describeStep)];
  return [
    ...alignColumns([['query', 'point', 'value'], ...rows]).map((row, at) => `${row}  ${steps[at]}`),
    '',
  ];
}
