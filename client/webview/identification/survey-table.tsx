import type { VNode } from 'preact';
import type { Survey } from '../../../server/src/protocol';
import { Scroller, Section } from '../kit/layout';
import { grouped } from '../kit/numbers';
import { SaveCsv } from '../kit/save-buttons';

const HEADINGS = ['n', 'Functions', 'Average', 'Most', 'Total', 'Over n·m'];
const CSV_HEADER = ['strategy', 'n', 'functions', 'totalQueries', 'maxQueries', 'overBound'] as const;

/** The paper's table. Several strategies are compared at the largest n alone, but the file has every row. */
export function SurveyTable({ surveys }: { surveys: readonly Survey[] }): VNode {
  const rows = surveys.flatMap(({ strategy, table }) => table.map((totals) => ({ strategy, ...totals })));
  const shown = surveys.length === 1 ? rows : rows.filter(({ n }) => n === rows.at(-1)?.n);
  const csv = [CSV_HEADER, ...rows.map((row) => CSV_HEADER.map((column) => row[column]))];
  return (
    <Section title="Queries" actions={<SaveCsv name="survey" of="the table" rows={csv} />}>
      <Scroller label="Queries by number of variables">
        <table>
          <thead>
            <tr>
              <th>Strategy</th>
              {HEADINGS.map((heading) => (
                <th key={heading} class="number">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ strategy, n, functions, totalQueries, maxQueries, overBound }) => (
              <tr key={`${strategy} ${n}`}>
                <td>{strategy}</td>
                <td class="number">{n}</td>
                <td class="number">{grouped(functions)}</td>
                <td class="number">{(totalQueries / functions).toFixed(2)}</td>
                <td class="number">{maxQueries}</td>
                <td class="number">{grouped(totalQueries)}</td>
                <td class="number">{grouped(overBound)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Section>
  );
}
