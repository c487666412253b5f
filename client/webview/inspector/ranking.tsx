import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button, Icon, Toolbar } from '../kit/controls';
import { Figure } from '../kit/figure';
import { Scroller, Section } from '../kit/layout';
import { grouped } from '../kit/numbers';
import { SaveCsv, SaveSvg } from '../kit/save-buttons';
import { usePersistent } from '../kit/use-persistent';
import { rankedBars } from './measure-plots';

export interface Measure<Row> {
  /** Its field, and its heading in CSV. */
  readonly key: keyof Row & string;
  readonly heading: string;
  readonly meaning: string;
  /** To sort and to draw by. */
  readonly valueOf: (row: Row) => number;
  readonly textOf: (row: Row) => string;
}

interface RankingProps<Row> {
  readonly title: string;
  readonly subtitle?: ComponentChildren;
  /** The name of the function. */
  readonly label: string;
  readonly rows: readonly Row[];
  /** At first the rows are sorted by the first. */
  readonly measures: readonly Measure<Row>[];
  readonly isStale: boolean;
}

interface Named {
  readonly variable: string;
  readonly label?: string;
}

interface Sorting {
  readonly key: string;
  readonly isAscending: boolean;
}

const FIRST_ROWS = 10;
const BY_NAME = 'variable';
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A chart of the leading variables, and a table of all. A heading sorts the table, and picks what the chart shows. */
export function Ranking<Row extends Record<keyof Row, string | number | null | undefined> & Named>(
  props: RankingProps<Row>,
): VNode {
  const { title, subtitle, label, rows, measures, isStale } = props;
  const [sorting, sortBy] = usePersistent<Sorting>(`${title} order`, {
    key: measures[0].key,
    isAscending: false,
  });
  const [showsAll, setShowsAll] = useState(false);
  const measure = measures.find(({ key }) => key === sorting.key) ?? measures[0];
  const rising = (a: Row, b: Row): number => Math.sign(measure.valueOf(a) - measure.valueOf(b)) || 0;
  const compare = sorting.key === BY_NAME ? (a: Row, b: Row) => byName(a.variable, b.variable) : rising;
  const sorted = rows.toSorted((a, b) => (sorting.isAscending ? compare(a, b) : compare(b, a)));

  const leaders = rows.toSorted((a, b) => rising(b, a)).slice(0, FIRST_ROWS);
  const longest = Math.max(0, ...leaders.map(measure.valueOf).filter(Number.isFinite)) || 1;
  const chartTitle = `${measure.heading} in ${label}${rows.length > FIRST_ROWS ? `: the first ${FIRST_ROWS} of ${grouped(rows.length)}` : ''}`;
  const draw = rankedBars(
    chartTitle,
    leaders.map((row) => ({
      name: row.label ? `${row.variable} · ${row.label}` : row.variable,
      value: Math.min(longest, measure.valueOf(row)),
      text: measure.textOf(row),
    })),
  );
  const name = `${label}-${title.toLowerCase()}`;
  const hasLabels = rows.some((row) => row.label);
  const keys = [BY_NAME, ...measures.map(({ key }) => key), ...(hasLabels ? ['label'] : [])] as (keyof Row &
    string)[];

  const heading = (key: string, text: string, meaning?: string): VNode => {
    const isChosen = sorting.key === key;
    const order = sorting.isAscending ? 'ascending' : 'descending';
    const choose = (): void =>
      sortBy({ key, isAscending: isChosen ? !sorting.isAscending : key === BY_NAME });
    return (
      <th key={key} class={key === BY_NAME ? undefined : 'number'} aria-sort={isChosen ? order : undefined}>
        <button type="button" class="sorter" title={meaning} onClick={choose}>
          {text}
          {isChosen && <Icon name={sorting.isAscending ? 'arrow-up' : 'arrow-down'} />}
        </button>
      </th>
    );
  };
  const actions = (
    <>
      <SaveSvg name={name} of={`the chart of ${title.toLowerCase()}`} draw={draw} />
      <SaveCsv
        name={name}
        of={`the table of ${title.toLowerCase()}`}
        rows={[keys, ...sorted.map((row) => keys.map((key) => row[key]))]}
      />
    </>
  );
  return (
    <Section title={title} subtitle={subtitle} actions={actions}>
      <p class="muted">
        {measure.heading}: {measure.meaning}
      </p>
      <Figure label={chartTitle} draw={draw} />
      <Scroller label={`${title} of each variable`}>
        <table class="measures" aria-label={title} aria-busy={isStale}>
          <thead>
            <tr>
              {heading(BY_NAME, 'Variable')}
              {measures.map(({ key, heading: text, meaning }) => heading(key, text, meaning))}
              {hasLabels && <th>Label</th>}
            </tr>
          </thead>
          <tbody>
            {sorted.slice(0, showsAll ? undefined : FIRST_ROWS).map((row) => (
              <tr key={row.variable}>
                <td>
                  <code>{row.variable}</code>
                </td>
                {measures.map(({ key, textOf }) => (
                  <td key={key} class="number">
                    {textOf(row)}
                  </td>
                ))}
                {hasLabels && <td class="muted">{row.label}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.length > FIRST_ROWS && (
        <Toolbar>
          <Button aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? `Show the first ${FIRST_ROWS}` : `Show all ${grouped(rows.length)}`}
          </Button>
        </Toolbar>
      )}
    </Section>
  );
}
