import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FormName, FunctionSnapshot } from '../../../server/src/protocol';
import { useCall } from '../kit/calls';
import { Select, Toolbar } from '../kit/controls';
import { JobStatus } from '../kit/job-status';
import { TermTable } from './term-table';

const NOT_CHOSEN = 0;
const SIZES = [NOT_CHOSEN, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12];

/** Where a whole form is out of reach, its short terms often are not. In a fault tree they matter most. */
export function ShortTerms({ snapshot, form }: { snapshot: FunctionSnapshot; form: FormName }): VNode {
  const [{ maxSize, offset }, setPlace] = useState({ maxSize: NOT_CHOSEN, offset: '0' });
  const job = useCall(
    'mbf/terms',
    maxSize === NOT_CHOSEN ? undefined : { function: snapshot, form, filter: { maxSize }, offset },
  );
  // The page before may stay while the next loads, but not one of another size.
  const page = offset === '0' ? job.result : job.latest;
  return (
    <>
      <p class="muted">Not all prime {form} are known, but the short ones may be within reach.</p>
      <Toolbar>
        <Select
          label="Find all up to size"
          value={maxSize}
          options={SIZES}
          labelOf={(size) => (size === NOT_CHOSEN ? '' : String(size))}
          onChange={(size) => setPlace({ maxSize: size, offset: '0' })}
        />
      </Toolbar>
      <JobStatus job={job} label={`Finding the terms up to size ${maxSize}…`} />
      {page && (
        <TermTable
          {...{ form, page, offset }}
          isStale={job.status !== 'done'}
          onTurn={(next) => setPlace({ maxSize, offset: next })}
        />
      )}
    </>
  );
}
