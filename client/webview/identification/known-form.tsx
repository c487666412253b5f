import type { VNode } from 'preact';
import type { KnownTerms } from '../../../server/src/protocol';
import { grouped } from '../kit/numbers';

/** A DNF or a CNF, with its count where it is cut. */
export function KnownForm({ terms: { text, count, items } }: { terms: KnownTerms }): VNode {
  return (
    <>
      <code>{text}</code>
      {count > items.length && <span class="muted"> … {grouped(count)} in all</span>}
    </>
  );
}
