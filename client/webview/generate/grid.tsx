import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ENUMERATION_LIMITS, type GeneratedRow } from '../../../server/src/protocol';
import { grouped } from '../kit/numbers';

const ROW_PIXELS = 22;
/** In characters, for the greatest rank of each M_n, with its commas. */
const RANK_WIDTHS = [4, 4, 4, 4, 4, 5, 9, 17];

interface GridProps {
  readonly n: number;
  readonly rows: readonly GeneratedRow[];
  /** The index of the first of `rows`. It lags behind `top` while the grid is busy. */
  readonly first: number;
  readonly top: number;
  readonly lastTop: number;
  /** Infinity where it is unknown. */
  readonly total: number;
  readonly selected: number;
  readonly isBusy: boolean;
  /** Is told how many rows fit. */
  readonly onResize: (rows: number) => void;
  readonly onScroll: (top: number) => void;
  readonly onSelect: (index: number) => void;
  readonly onTurn: (pages: number) => void;
}

/** A browser cannot scroll through millions of rows, so the wheel, the keys and the bar move an index. */
export function Grid(props: GridProps): VNode {
  const { n, rows, first, top, lastTop, total, selected, onResize, onScroll, onSelect, onTurn } = props;
  const frame = useRef<HTMLDivElement>(null);
  const wheelPixels = useRef(0);
  const hasRanks = n <= ENUMERATION_LIMITS.rank;
  const hasEnd = total < Infinity;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      // A hidden page has no height, and keeps its rows.
      if (contentRect.height > 0) onResize(Math.max(1, Math.floor(contentRect.height / ROW_PIXELS) - 1));
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    wheelPixels.current += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : ROW_PIXELS);
    const steps = Math.trunc(wheelPixels.current / ROW_PIXELS);
    wheelPixels.current -= steps * ROW_PIXELS;
    if (steps !== 0) onScroll(top + steps);
  };

  const keys: Readonly<Record<string, (() => void) | undefined>> = {
    ArrowUp: () => onSelect(selected - 1),
    ArrowDown: () => onSelect(selected + 1),
    PageUp: () => onTurn(-1),
    PageDown: () => onTurn(1),
    Home: () => onSelect(0),
    End: hasEnd ? () => onSelect(total - 1) : undefined,
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = keys[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move();
  };

  const point = `${Math.max(5, n) + 2}ch`;
  const sizes = {
    '--row': `${ROW_PIXELS}px`,
    '--vector': `${Math.max(8, 2 ** n) + 2.5}ch`,
    '--points': `${2 * n}ch`,
  };
  return (
    <div class="listing" style={sizes} onWheel={onWheel}>
      <div class="listing-frame" ref={frame}>
        <table
          role="grid"
          tabIndex={0}
          aria-label="Functions"
          aria-busy={props.isBusy}
          aria-rowcount={total < 2 ** 31 ? total + 1 : -1}
          aria-activedescendant={
            selected >= first && selected < first + rows.length ? `row-${selected}` : undefined
          }
          onKeyDown={onKeyDown}
        >
          <thead>
            <tr aria-rowindex={1}>
              {hasRanks && (
                <th class="number" style={{ width: `${RANK_WIDTHS[n] + 2.5}ch` }}>
                  Rank
                </th>
              )}
              <th class="vector-column">Vector</th>
              <th>IDNF</th>
              <th>ICNF</th>
              <th style={{ width: point }}>LFMT</th>
              <th style={{ width: point }}>LLMF</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <Row
                key={at}
                row={row}
                index={first + at}
                isSelected={first + at === selected}
                onSelect={onSelect}
              />
            ))}
          </tbody>
        </table>
      </div>
      {hasEnd && lastTop > 0 && (
        <input
          type="range"
          class="listing-bar"
          aria-label="Scroll through the functions"
          max={lastTop}
          value={top}
          onInput={(event) => onScroll(event.currentTarget.valueAsNumber)}
        />
      )}
    </div>
  );
}

interface RowProps extends Pick<GridProps, 'onSelect'> {
  readonly row: GeneratedRow;
  readonly index: number;
  readonly isSelected: boolean;
}

function Row({ row, index, isSelected, onSelect }: RowProps): VNode {
  return (
    <tr
      id={`row-${index}`}
      aria-rowindex={index + 2}
      aria-selected={isSelected}
      onClick={() => onSelect(index)}
    >
      {row.rank !== null && <td class="number">{grouped(row.rank)}</td>}
      <td class="vector">
        <bdi dir="ltr">
          {row.vector.split(/(1+)/).map((bits, at) => (at % 2 ? <b key={at}>{bits}</b> : bits))}
        </bdi>
      </td>
      <td>{row.idnf}</td>
      <td>{row.icnf}</td>
      <td>{row.lfmt ?? 'none'}</td>
      <td>{row.llmf ?? 'none'}</td>
    </tr>
  );
}
