import type { VNode } from 'preact';
import {
  TERMS_PER_PAGE,
  type FormName,
  type FunctionSnapshot,
  type InspectedForm,
  type TermFilter,
} from '../../../server/src/protocol';
import { useCall } from '../kit/calls';
import { IconButton, Select } from '../kit/controls';
import { act } from '../kit/host';
import { JobStatus } from '../kit/job-status';
import { Empty, Section } from '../kit/layout';
import { grouped } from '../kit/numbers';
import { usePersistent } from '../kit/use-persistent';
import type { FactsProps } from './facts';
import { Filters, SizeChart } from './filters';
import { Pager } from './pager';

const FORMS: readonly FormName[] = ['implicants', 'implicates'];

/** Where the person is in a list of terms. It outlives an edit that leaves the list's length. */
interface Place {
  readonly of: string;
  readonly filter: TermFilter;
  readonly offset: string;
}

interface BrowserProps {
  readonly snapshot: FunctionSnapshot;
  readonly variables: readonly string[];
  readonly form: FormName;
  readonly known: InspectedForm;
}

function Browser({ snapshot, variables, form, known }: BrowserProps): VNode {
  const of = JSON.stringify([form, snapshot.label, variables.length, known.firstPage.count]);
  const start: Place = { of, filter: {}, offset: '0' };
  const [stored, setPlace] = usePersistent('place', start);
  const { filter, offset } = stored.of === of ? stored : start;
  const isAtStart = offset === '0' && JSON.stringify(filter) === '{}';
  const job = useCall('mbf/terms', isAtStart ? undefined : { function: snapshot, form, filter, offset });
  // While a page loads the one before stays, so that the pager under it keeps its place and the focus.
  const page = isAtStart ? known.firstPage : (job.latest ?? known.firstPage);
  const isStale = !isAtStart && job.status !== 'done';
  const setFilter = (next: TermFilter): void => setPlace({ ...start, filter: next });
  const copy = (): void => act('copy', { text: page.terms.map(({ text }) => `${text}\n`).join('') });

  return (
    <>
      <Filters
        variables={variables}
        sizes={known.countsBySize.map(([size]) => size)}
        filter={filter}
        onChange={setFilter}
      />
      <JobStatus job={job} label="Finding the terms…" />
      {page.count === '0' ? (
        <Empty icon="filter">No term passes this filter.</Empty>
      ) : (
        <>
          <Pager
            offset={BigInt(offset)}
            count={BigInt(page.count)}
            pageSize={BigInt(TERMS_PER_PAGE)}
            onChange={(next) => setPlace({ ...start, filter, offset: String(next) })}
          >
            <IconButton icon="copy" label="Copy this page" onClick={copy} />
          </Pager>
          <table class="terms" aria-label={`Prime ${form}`} aria-busy={isStale}>
            <thead>
              <tr>
                <th class="number">No.</th>
                <th class="number">Size</th>
                <th>Term</th>
              </tr>
            </thead>
            <tbody>
              {page.terms.map(({ text, size }, at) => (
                <tr key={at}>
                  <td class="number muted">{grouped(BigInt(page.offset) + BigInt(at + 1))}</td>
                  <td class="number muted">{size}</td>
                  <td>
                    <code>{text}</code>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </>
      )}
      <h3>By size</h3>
      <SizeChart form={form} countsBySize={known.countsBySize} filter={filter} onChange={setFilter} />
    </>
  );
}

export function Terms({ snapshot, inspection, isBusy }: FactsProps & { snapshot: FunctionSnapshot }): VNode {
  const [form, setForm] = usePersistent<FormName>('form', 'implicants');
  const known = inspection[form];
  const choice = (
    <Select
      label="Form"
      value={form}
      options={FORMS}
      labelOf={(name) => `Prime ${name}`}
      onChange={setForm}
    />
  );
  return (
    <Section title="Terms" subtitle="shortest first" actions={choice}>
      {!known ? (
        <Empty icon="watch">
          The prime {form} are {isBusy ? 'being computed' : 'not known'}.
        </Empty>
      ) : known.firstPage.count === '0' ? (
        <Empty>
          The constant {form === 'implicants' ? 0 : 1} has no prime {form}.
        </Empty>
      ) : (
        <Browser
          key={form + snapshot.text}
          snapshot={snapshot}
          variables={inspection.variables}
          form={form}
          known={known}
        />
      )}
    </Section>
  );
}
