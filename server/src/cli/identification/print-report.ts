import type { Definition } from '../../core/formula';
import type { Report } from '../../jobs/identification/report';
import { printHeader } from '../../notation/names';
import { printForm } from '../../notation/terms';
import { describeStep } from '../../protocol';
import { counted, grouped } from '../../text/wording';
import { alignColumns } from '../columns';
import type { IdentifyFlags } from './flags';

export function reportLines(
  { trace, implicants, implicates }: Report,
  { name, variables }: Omit<Definition, 'body'>,
  options: IdentifyFlags,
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
