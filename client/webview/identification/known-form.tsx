import './known-form.css';
import type { VNode } from 'preact';
import type { KnownTerms } from '../../../server/src/protocol';
import { Scroller } from '../kit/layout';
import { grouped } from '../kit/numbers';

/** A longer form scrolls in a box, so that it does not push the rest of the view away. */
const MOST_CHARACTERS_IN_LINE = 300;

/** A DNF or a CNF, with its count where it is cut. */
export function KnownForm({ terms: { text, count, items } }: { terms: KnownTerms }): VNode {
  const form = (
    <>
      <code>{text}</code>
      {count > items.length && <span class="muted"> … {grouped(count)} in all</span>}
    </>
  );
  if (text.length <= MOST_CHARACTERS_IN_LINE) return form;
  return (
    <div class="long-form">
      <Scroller label={`A form of ${grouped(count)} terms`}>{form}</Scroller>
    </div>
  );
}
