import type { VNode } from 'preact';
import type { Findings, KnownTerms } from '../../../server/src/protocol';
import { Facts, Section } from '../kit/layout';
import { grouped } from '../kit/numbers';
import { KnownForm } from './known-form';

/** What the two answers are called: Yes and No, or Fails and Succeeds. */
export type AnswerNames = readonly [whenFalse: string, whenTrue: string];

interface RulesProps {
  readonly findings: Findings;
  readonly isComplete: boolean;
  readonly answerNames: AnswerNames;
}

/** What has been found, in words and as formulas. */
export function Rules({
  findings: { implicants, implicates },
  isComplete,
  answerNames: [no, yes],
}: RulesProps): VNode {
  return (
    <Section title={isComplete ? 'Rules' : 'Rules so far'}>
      <div class="columns">
        <RuleList heading={`${yes} with all of`} terms={implicants} always={`${yes} in every case`} />
        <RuleList heading={`${no} with none of`} terms={implicates} always={`${no} in every case`} />
      </div>
      <Facts
        facts={[
          [isComplete ? 'IDNF' : 'Lower bound', <KnownForm terms={implicants} />],
          [isComplete ? 'ICNF' : 'Upper bound', <KnownForm terms={implicates} />],
        ]}
      />
    </Section>
  );
}

function RuleList({ heading, terms, always }: { heading: string; terms: KnownTerms; always: string }): VNode {
  const { items, count } = terms;
  return (
    <div>
      <h3>{heading}</h3>
      <ul class="rules">
        {items.map(({ names, prime }) => (
          <li key={names.join()}>
            {names.length > 0 ? names.join(', ') : always}
            {!prime && <span class="muted"> (fewer may do)</span>}
          </li>
        ))}
        {count === 0 && <li class="muted">No such rule.</li>}
        {count > items.length && <li class="muted">… {grouped(count)} in all</li>}
      </ul>
    </div>
  );
}
