import { readFileSync } from 'node:fs';
import { DedekindSum, type IntervalClass } from '../../core/counting/dedekind';
import { TraceKernel } from '../../core/counting/trace-kernel';
import { serveTasks } from '../job';

let sum: DedekindSum | undefined;

function sumFor(n: number): DedekindSum {
  if (sum?.n === n) return sum;
  const module = new WebAssembly.Module(readFileSync(new URL('./trace.wasm', import.meta.url)));
  return (sum = new DedekindSum(n, new TraceKernel(module)));
}

const tasks = {
  intervals: (n: number): IntervalClass[] => sumFor(n).intervals(),
  term: ({ n, interval }: { n: number; interval: IntervalClass }): bigint => sumFor(n).termOf(interval),
};

export type CountTasks = typeof tasks;
serveTasks(tasks);
