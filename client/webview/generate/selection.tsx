import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type {
  GeneratedFunction,
  GeneratedPage,
  GeneratedRow,
  ListingPlace,
} from '../../../server/src/protocol';
import { call } from '../kit/calls';
import { Button, Toolbar } from '../kit/controls';
import { act } from '../kit/host';
import { Facts, Notice, Scroller } from '../kit/layout';
import { grouped } from '../kit/numbers';

type Action = readonly [label: string, icon: string, run: (generated: GeneratedFunction) => void];

const ACTIONS: readonly Action[] = [
  ['Copy vector', 'copy', ({ vector }) => act('copy', { text: vector })],
  ['Copy definition', 'symbol-operator', ({ definition }) => act('copy', { text: definition })],
  ['Insert', 'insert', ({ definition }) => act('insert', { text: definition })],
  ['Inspect', 'inspect', ({ name, definition }) => act('inspect', { label: name, text: definition })],
  ['Identify', 'search', ({ name, definition }) => act('identify', { label: name, text: definition })],
];

/** The selected row at more length, and what can be done with it. It stays when the row has scrolled away. */
export function Selection({ place, page }: { place: ListingPlace; page: GeneratedPage | undefined }): VNode {
  const [error, setError] = useState<string>();
  const seen = useRef<{ index: number; row: GeneratedRow }>(undefined);
  const onPage = page?.rows[place.index - page.index];
  if (onPage) seen.current = { index: place.index, row: onPage };
  const row = seen.current?.index === place.index ? seen.current.row : undefined;

  // A row is cut where it is long, so the whole function is fetched.
  const perform = (run: Action[2]): void => {
    setError(undefined);
    call('mbf/generate/function', place).then(run, (failure: unknown) =>
      setError((failure as Error).message),
    );
  };

  return (
    <section class="section selection" aria-label="Selected function">
      <Toolbar>
        {ACTIONS.map(([label, icon, run]) => (
          <Button
            key={label}
            icon={icon}
            title={label}
            aria-label={label}
            disabled={!page}
            onClick={() => perform(run)}
          >
            <span class="action-label">{label}</span>
          </Button>
        ))}
      </Toolbar>
      {error && <Notice kind="error">{error}</Notice>}
      <Scroller label="Its vector and forms">
        {row && (
          <Facts
            facts={[
              ...(row.rank === null ? [] : [['Rank', grouped(row.rank)] as const]),
              ['Vector', row.vector],
              ['IDNF', row.idnf],
              ['ICNF', row.icnf],
            ]}
          />
        )}
      </Scroller>
    </section>
  );
}
