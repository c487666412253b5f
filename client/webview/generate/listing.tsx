import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { GeneratedRow, ListingScope } from '../../../server/src/protocol';
import { IconButton } from '../kit/controls';
import { JobStatus } from '../kit/job-status';
import { Empty } from '../kit/layout';
import { counted, grouped } from '../kit/numbers';
import { Grid } from './grid';
import { Selection } from './selection';
import { holds, useRows } from './use-rows';

/** Indexes in a scope. */
export interface GridPosition {
  /** The first row that is seen. */
  readonly top: number;
  readonly selected: number;
}

interface ListingProps {
  readonly scope: ListingScope;
  readonly position: GridPosition;
  readonly onMove: (position: GridPosition) => void;
  /** Leaves the start that the scope was given. */
  readonly onRestart: () => void;
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** One scope as a table that holds only the rows around those that are seen. */
export function ListingBrowser({ scope, position, onMove, onRestart }: ListingProps): VNode {
  const [height, setHeight] = useState(0);
  const job = useRows(scope, position.top, height);
  const page = job.latest;
  const total = page?.total ?? Infinity;
  const lastTop = Math.max(0, total - height);
  const top = Math.min(position.top, lastTop);
  const selected = clamp(position.selected, 0, total - 1);

  useEffect(() => {
    if (top !== position.top || selected !== position.selected) onMove({ top, selected });
  });

  const scrollTo = (index: number): void => onMove({ top: clamp(index, 0, lastTop), selected });
  const select = (index: number): void => {
    const row = clamp(index, 0, total - 1);
    onMove({ top: clamp(top, row - height + 1, row), selected: row });
  };
  const turn = (pages: number): void =>
    onMove({
      top: clamp(top + pages * height, 0, lastTop),
      selected: clamp(selected + pages * height, 0, total - 1),
    });

  // Until the next page comes, the nearest rows at hand stay in sight.
  const isCurrent = page !== undefined && holds(page, top, height);
  const first = page && !isCurrent ? clamp(top, page.index, page.index + page.rows.length - height) : top;
  const rows = page?.rows.slice(first - page.index, first - page.index + height) ?? [];

  return (
    <>
      <JobStatus job={job} label="Generating…" />
      {total === 0 ? (
        <Empty icon="filter">There is no function of this kind{scope.from && ' from that one on'}.</Empty>
      ) : (
        <Grid
          {...{ n: scope.n, rows, first, top, lastTop, total, selected }}
          isBusy={!isCurrent}
          onResize={setHeight}
          onScroll={scrollTo}
          onSelect={select}
          onTurn={turn}
        />
      )}
      <div class="pager">
        <span class="muted">{rows.length > 0 && describeRows(rows, first, total, scope)}</span>
        <IconButton
          icon="fold-up"
          label="First function"
          disabled={top === 0 && !scope.from}
          onClick={onRestart}
        />
        <IconButton icon="chevron-up" label="Previous page" disabled={top === 0} onClick={() => turn(-1)} />
        <IconButton icon="chevron-down" label="Next page" disabled={top >= lastTop} onClick={() => turn(1)} />
      </div>
      {total > 0 && <Selection place={{ scope, index: selected }} page={page} />}
    </>
  );
}

function describeRows(
  rows: readonly GeneratedRow[],
  first: number,
  total: number,
  { from }: ListingScope,
): string {
  const [low, high] = [rows[0].rank, rows[rows.length - 1].rank];
  const seen =
    low === null || high === null
      ? `Rows ${grouped(first + 1)} to ${grouped(first + rows.length)}`
      : `Ranks ${grouped(low)} to ${grouped(high)}`;
  const size = total < Infinity ? `, of ${counted(total, 'function')}` : '';
  return seen + size + (from && (size || low === null) ? ' from where you went' : '');
}
