import type { VNode } from 'preact';

interface TruthVectorProps {
  /** With `?` where a value is unknown. */
  readonly values: string;
  readonly implied: readonly number[];
  readonly current?: number;
  /** The positions that the paper's algorithm is searching. */
  readonly interval?: readonly [number, number];
}

export function TruthVector({ values, implied, current, interval }: TruthVectorProps): VNode {
  const cells = Array.from(values, (value, serial) => {
    const kind = value === '?' ? 'unknown' : implied.includes(serial) ? 'implied' : 'asked';
    const isSearched = interval && interval[0] <= serial && serial <= interval[1];
    return (
      <div key={serial} class={isSearched ? 'position searched' : 'position'} title={`#${serial}: ${kind}`}>
        <span class="serial">{serial}</span>
        <span class={`cell ${kind} value-${value} ${serial === current ? 'current' : ''}`}>{value}</span>
      </div>
    );
  });
  return (
    <figure class="truth-vector">
      <div class="positions" role="img" aria-label={`Truth vector: ${values}`}>
        {cells}
      </div>
      <ul class="legend">
        <li>
          <span class="cell asked value-1">1</span> known by asking
        </li>
        <li>
          <span class="cell implied value-1">1</span> implied
        </li>
        <li>
          <span class="cell unknown">?</span> unknown
        </li>
        {interval && (
          <li>
            <span class="position searched" /> being searched
          </li>
        )}
      </ul>
    </figure>
  );
}
