import './count.css';
import { Fragment, type VNode } from 'preact';
import { ENUMERATION_LIMITS, type DedekindCount } from '../../../server/src/protocol';
import type { CountCalls, VariableCount } from '../../src/enumeration/contract';
import { callerOf, useCall } from '../kit/calls';
import { Button, Select, Toolbar } from '../kit/controls';
import { act } from '../kit/host';
import { JobStatus } from '../kit/job-status';
import { Facts, Page } from '../kit/layout';
import { mount } from '../kit/mount';
import { counted, grouped } from '../kit/numbers';

const host = callerOf<CountCalls>();
const VARIABLE_COUNTS = [...Array(ENUMERATION_LIMITS.count + 1).keys()];

function Count({ input: { n } }: { input: VariableCount }): VNode {
  const job = useCall('mbf/count', { n }, { keepAs: 'count' });
  const choose = (n: number): void => void host.call('show', { n });
  return (
    <Page
      title={`Dedekind number D(${n})`}
      subtitle={`the number of monotone functions of ${counted(n, 'variable')}`}
      actions={<Select label="Variables" value={n} options={VARIABLE_COUNTS} onChange={choose} />}
    >
      <JobStatus job={job} label={`Counting D(${n})…`} fraction={job.progress} />
      {job.result && <Result n={n} {...job.result} />}
    </Page>
  );
}

function Result({ n, value, latticeVariables, seconds, threads }: DedekindCount & VariableCount): VNode {
  const method =
    latticeVariables === null ? (
      'Listing them all with Gen'
    ) : (
      <>
        Jäkel’s formula, over the intervals of M<sub>{latticeVariables}</sub>
      </>
    );
  return (
    <>
      <p class="dedekind-number" role="status">
        {grouped(value)
          .split(/(?<=,)/)
          .map((digits, at) => (
            <Fragment key={at}>
              {digits}
              <wbr />
            </Fragment>
          ))}
      </p>
      <Facts
        facts={[
          ['Method', method],
          ['Time', `${seconds.toFixed(2)} s on ${counted(threads, 'thread')}`],
        ]}
      />
      <Toolbar>
        <Button icon="copy" onClick={() => act('copy', { text: value })}>
          Copy
        </Button>
        <Button icon="list-ordered" onClick={() => void host.call('generate', { n })}>
          List the functions
        </Button>
      </Toolbar>
    </>
  );
}

mount(Count);
