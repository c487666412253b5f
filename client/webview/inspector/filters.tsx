import type { VNode } from 'preact';
import type { FormName, InspectedForm, TermFilter } from '../../../server/src/protocol';
import { BarChart } from '../kit/bar-chart';
import { IconButton, Select, Toolbar } from '../kit/controls';
import { counted } from '../kit/numbers';

const ANY = -1;
/** Counts that differ by more digits than this get a logarithmic axis. */
const LINEAR_DIGITS = 2;
/** A double ends near 10^308. */
const MOST_DIGITS = 300;

interface FilterProps {
  readonly filter: TermFilter;
  readonly onChange: (filter: TermFilter) => void;
}

/** A bar narrows the filter to its size, and the same bar again widens it. */
export function SizeChart(
  props: FilterProps & { form: FormName } & Pick<InspectedForm, 'countsBySize'>,
): VNode {
  const { form, countsBySize, filter, onChange } = props;
  const digits = countsBySize.map(([, count]) => count.length);
  const inDigits = Math.max(...digits) > MOST_DIGITS;
  const bars = countsBySize.map(([size, count]) => ({
    x: size,
    y: inDigits ? count.length : Number(count),
    label: `Size ${size}: ${count.length > 30 ? `a count of ${count.length} digits` : counted(count, 'term')}`,
  }));
  const chart = {
    title: `Prime ${form} by size`,
    xLabel: 'Size',
    yLabel: inDigits ? 'Digits of the count' : 'Terms',
    series: [{ name: form, bars }],
    logarithmic: !inDigits && Math.max(...digits) - Math.min(...digits) > LINEAR_DIGITS,
  };
  const onlySize = filter.minSize === filter.maxSize ? filter.minSize : undefined;
  const select = ({ x }: { x: number }): void => {
    const size = x === onlySize ? undefined : x;
    onChange({ ...filter, minSize: size, maxSize: size });
  };
  return (
    <BarChart
      chart={chart}
      selected={onlySize === undefined ? undefined : { x: onlySize }}
      onSelect={select}
    />
  );
}

export function Filters(
  props: FilterProps & { variables: readonly string[]; sizes: readonly number[] },
): VNode {
  const { variables, sizes, filter, onChange } = props;
  const { containing = [] } = filter;
  const sizeField = (label: string, bound: 'minSize' | 'maxSize'): VNode => (
    <Select
      label={label}
      value={filter[bound] ?? ANY}
      options={[ANY, ...sizes]}
      labelOf={(size) => (size === ANY ? 'any' : String(size))}
      onChange={(size) => onChange({ ...filter, [bound]: size === ANY ? undefined : size })}
    />
  );
  const choose = (slot: number, variable: number): void => {
    const next = containing.toSpliced(slot, 1, ...(variable === ANY ? [] : [variable]));
    onChange({ ...filter, containing: next.length > 0 ? next : undefined });
  };
  return (
    <Toolbar>
      {sizeField('Size from', 'minSize')}
      {sizeField('up to', 'maxSize')}
      {[...containing, ANY].map((chosen, slot) => (
        <Select
          key={slot}
          label={slot === 0 ? 'With variable' : 'and'}
          value={chosen}
          options={[ANY, ...variables.keys()]}
          labelOf={(variable) => (variable === ANY ? 'any' : variables[variable])}
          onChange={(variable) => choose(slot, variable)}
        />
      ))}
      <IconButton icon="clear-all" label="Clear the filter" onClick={() => onChange({})} />
    </Toolbar>
  );
}
