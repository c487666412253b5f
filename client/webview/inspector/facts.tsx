import type { ComponentChildren, VNode } from 'preact';
import type { InspectedForm, Inspection } from '../../../server/src/protocol';
import { IconButton } from '../kit/controls';
import { act } from '../kit/host';
import { Facts, Notice, Section } from '../kit/layout';
import { counted, grouped } from '../kit/numbers';

export interface FactsProps {
  readonly inspection: Inspection;
  /** Whether a fact that is missing may still come. */
  readonly isBusy: boolean;
}

const FACT_NAMES = {
  witness: 'monotonicity',
  implicants: 'prime implicants',
  implicates: 'prime implicates',
  essential: 'essential variables',
  selfDual: 'self-duality',
  regular: 'regularity',
  threshold: 'threshold weights',
  truePoints: 'true points',
} satisfies Partial<Record<keyof Inspection, string>>;

const MOST_CHARACTERS = 240;

export function unknownFacts(inspection: Inspection): string[] {
  return Object.entries(FACT_NAMES).flatMap(([fact, name]) => (fact in inspection ? [] : [name]));
}

function show<Fact>(
  fact: Fact | undefined,
  isBusy: boolean,
  render: (fact: Fact) => ComponentChildren,
): ComponentChildren {
  return fact === undefined ? <span class="muted">{isBusy ? 'computing…' : 'not known'}</span> : render(fact);
}

const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');

/** A text of any length. One that is cut can be copied whole. */
function Value({ text }: { text: string }): VNode {
  if (text.length <= MOST_CHARACTERS) return <code>{text}</code>;
  return (
    <>
      <code>{text.slice(0, MOST_CHARACTERS)}…</code>{' '}
      <IconButton icon="copy" label="Copy all of it" onClick={() => act('copy', { text })} />
    </>
  );
}

function Witness({
  variables,
  lower,
  upper,
}: {
  variables: readonly string[];
  lower: string;
  upper: string;
}): VNode {
  const raised = variables.find((_, at) => lower[at] !== upper[at]);
  return (
    <Notice kind="warning">
      Not monotone: true at <Value text={lower} />, but false at <Value text={upper} />, where only{' '}
      <code>{raised}</code> is raised.
    </Notice>
  );
}

export function Overview({ inspection, isBusy }: FactsProps): VNode {
  const { variables, witness, implicants, implicates, lfmt, llmf } = inspection;
  const form = (fact: InspectedForm | undefined, noun: string): ComponentChildren =>
    show(fact, isBusy, ({ preview, firstPage }) => (
      <>
        <code>{preview}</code> <span class="muted count">{counted(firstPage.count, noun)}</span>
      </>
    ));
  const extreme = (fact: string | null | undefined, constant: number): ComponentChildren =>
    show(fact, isBusy, (bits) => {
      if (bits === null) return `none: the function is the constant ${constant}`;
      const serial = bits.length <= 64 && <span class="muted">#{BigInt(`0b0${bits}`).toString()}</span>;
      return (
        <>
          <Value text={bits} /> {serial}
        </>
      );
    });
  // The primes of a function that is not monotone are no irredundant form, and it has no LFMT or LLMF.
  const facts: [string, ComponentChildren][] = [
    ['Variables', variables.length > 0 ? <Value text={variables.join(', ')} /> : 'none'],
    [witness ? 'DNF' : 'IDNF', form(implicants, 'prime implicant')],
    [witness ? 'CNF' : 'ICNF', form(implicates, 'prime implicate')],
  ];
  if (!witness) facts.push(['LFMT', extreme(lfmt, 0)], ['LLMF', extreme(llmf, 1)]);
  return (
    <>
      {witness && <Witness variables={variables} {...witness} />}
      <Facts facts={facts} />
    </>
  );
}

function Essential({
  variables,
  essential,
}: {
  variables: readonly string[];
  essential: readonly number[];
}): VNode {
  if (essential.length === 0) return <>none</>;
  if (essential.length === variables.length) return <>all</>;
  const isEssential = new Set(essential);
  const listsOthers = essential.length * 2 > variables.length;
  const names = variables.filter((_, index) => isEssential.has(index) !== listsOthers);
  return (
    <>
      {listsOthers && 'all but '}
      <Value text={names.join(', ')} />
    </>
  );
}

export function Properties({ inspection, isBusy }: FactsProps): VNode {
  const { variables, essential, selfDual, regular, threshold, truePoints } = inspection;
  const weights = show(threshold, isBusy, (vote) =>
    vote ? <Value text={`[${vote.quota}; ${vote.weights.join(', ')}]`} /> : 'no',
  );
  const points = show(truePoints, isBusy, (count) => (
    <>
      <Value text={grouped(count)} /> of 2<sup>{variables.length}</sup>
    </>
  ));
  return (
    <Section title="Properties">
      <Facts
        facts={[
          [
            'Essential variables',
            show(essential, isBusy, (all) => <Essential variables={variables} essential={all} />),
          ],
          ['Self-dual', show(selfDual, isBusy, yesOrNo)],
          ['Regular', show(regular, isBusy, yesOrNo)],
          ['Threshold', weights],
          ['True points', points],
        ]}
      />
    </Section>
  );
}
