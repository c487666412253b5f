import type { ComponentChildren, VNode } from 'preact';
import type { InspectedForm, Inspection } from '../../../server/src/protocol';
import { IconButton } from '../kit/controls';
import { act } from '../kit/host';
import { Facts, Notice, Section } from '../kit/layout';
import { counted, grouped, serialOf } from '../kit/numbers';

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

const MOST_CHARACTERS = 120;
const MOST_READABLE_BITS = 24;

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

/** A long point is easier to read by the variables that have `bit`. */
function Point({
  bits,
  variables,
  bit,
}: {
  bits: string;
  variables: readonly string[];
  bit: '0' | '1';
}): VNode {
  if (bits.length <= MOST_READABLE_BITS) {
    return (
      <>
        <code>{bits || '()'}</code> <span class="muted">#{serialOf(bits)}</span>
      </>
    );
  }
  const names = variables.filter((_, at) => bits[at] === bit);
  return (
    <>
      {bit === '1' ? 'ones' : 'zeros'}: {names.length > 0 ? <Value text={names.join(', ')} /> : 'none'}{' '}
      <IconButton
        icon="file-binary"
        label="Copy the point as bits"
        onClick={() => act('copy', { text: bits })}
      />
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
      Not monotone: raising <code>{raised}</code> makes it false.
      <Facts
        facts={[
          ['True at', <Point bits={lower} variables={variables} bit="1" />],
          ['False at', <Point bits={upper} variables={variables} bit="1" />],
        ]}
      />
    </Notice>
  );
}

export function Overview({ inspection, isBusy }: FactsProps): VNode {
  const { variables, declaration, witness, implicants, implicates, lfmt, llmf } = inspection;
  const form = (fact: InspectedForm | undefined, noun: string): ComponentChildren =>
    show(fact, isBusy, ({ formula, firstPage }) => (
      <>
        {formula !== undefined && <code>{formula}</code>}{' '}
        <span class={formula === undefined ? 'count' : 'count muted'}>{counted(firstPage.count, noun)}</span>
      </>
    ));
  const extreme = (fact: string | null | undefined, bit: '0' | '1'): ComponentChildren =>
    show(fact, isBusy, (bits) =>
      bits === null ? (
        `none: the function is never ${bit}`
      ) : (
        <Point bits={bits} variables={variables} bit={bit} />
      ),
    );
  // The primes of a function that is not monotone are no irredundant form, and it has no LFMT or LLMF.
  const facts: [string, ComponentChildren][] = [
    ['Variables', declaration ? <Value text={declaration} /> : 'none'],
    [witness ? 'DNF' : 'IDNF', form(implicants, 'prime implicant')],
    [witness ? 'CNF' : 'ICNF', form(implicates, 'prime implicate')],
  ];
  if (!witness) facts.push(['LFMT', extreme(lfmt, '1')], ['LLMF', extreme(llmf, '0')]);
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
