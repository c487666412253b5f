import { loadKernel } from '#platform/kernels';
import { DedekindSum, type IntervalClass } from '../../core/counting/dedekind';
import { TraceKernel } from '../../core/counting/trace-kernel';
import { serveTasks } from '../job';

let sum: DedekindSum | undefined;

function sumFor(n: number): DedekindSum {
  if (sum?.n !== n) sum = new DedekindSum(n, new TraceKernel(loadKernel('trace')));
  return sum;
}

const tasks = {
  intervals: (n: number): IntervalClass[] => sumFor(n).intervals(),
  term: ({ n, interval }: { n: number; interval: IntervalClass }): bigint => sumFor(n).termOf(interval),
};

export type CountTasks = typeof tasks;
serveTasks(tasks);
