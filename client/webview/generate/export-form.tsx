import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LISTING_FORMATS, type ListingFormat, type ListingPlace } from '../../../server/src/protocol';
import type { GenerateCalls, ListingExport } from '../../src/enumeration/contract';
import { callerOf } from '../kit/calls';
import { Button, Select, TextField, Toolbar } from '../kit/controls';
import { recall, remember } from '../kit/host';
import { JobStatus } from '../kit/job-status';
import { Notice } from '../kit/layout';
import { counted, wholeNumberIn } from '../kit/numbers';

const host = callerOf<GenerateCalls>();

/** The vectors of M_6 take 500 MB, and those of M_7 would take 300 TB. */
const MAX_WHOLE_VARIABLES = 6;
const STARTS = ['the first row', 'the selected row'] as const;
const FORMAT_LABELS: Readonly<Record<ListingFormat, string>> = {
  vector: 'Truth vectors',
  mbf: 'Definitions (.mbf)',
  csv: 'CSV',
  jsonl: 'JSON Lines',
};

/** A running export stays in sight when the form is closed. */
export function ExportForm({ isOpen, place }: { isOpen: boolean; place: ListingPlace }): VNode {
  const [format, setFormat] = useState<ListingFormat>('vector');
  const [start, setStart] = useState<(typeof STARTS)[number]>(STARTS[0]);
  const [limitText, setLimitText] = useState('');
  const [error, setError] = useState<string>();
  const [order, setOrder] = useState<ListingExport>();
  const job = host.useCall('export', order);
  const isRunning = job.status === 'running';
  const needsLimit = place.scope.n > MAX_WHOLE_VARIABLES;

  const [wasCutOff, setCutOff] = useState(() => recall('exporting') === true);
  useEffect(() => remember('exporting', isRunning), [isRunning]);

  const begin = (): void => {
    if (isRunning) return;
    const limit = Number(wholeNumberIn(limitText)) || undefined;
    const isValid = limitText.trim() ? Number.isSafeInteger(limit) : !needsLimit;
    setError(isValid ? undefined : 'Say how many functions to write: a whole number, from 1.');
    if (!isValid) return;
    setOrder({ start: start === STARTS[0] ? { ...place, index: 0 } : place, limit, format });
    setCutOff(false);
    job.rerun();
  };

  return (
    <>
      {isOpen && (
        <div class="export-form" role="group" aria-label="Export">
          <Toolbar>
            <Select
              label="Format"
              value={format}
              options={LISTING_FORMATS}
              labelOf={(option) => FORMAT_LABELS[option]}
              onChange={setFormat}
            />
            <Select label="From" value={start} options={STARTS} onChange={setStart} />
            <TextField
              label="How many"
              size={12}
              placeholder={needsLimit ? undefined : 'all'}
              value={limitText}
              error={error}
              onChange={setLimitText}
              onEnter={begin}
            />
            <Button primary disabled={isRunning} onClick={begin}>
              Save as…
            </Button>
          </Toolbar>
        </div>
      )}
      <JobStatus
        job={job}
        label={
          job.progress ? `Exporting: ${counted(job.progress.functions, 'function')} written` : 'Exporting…'
        }
        fraction={job.progress?.fraction ?? undefined}
      />
      {wasCutOff && (
        <Notice kind="warning" actions={<Button onClick={() => setCutOff(false)}>Dismiss</Button>}>
          A reload stopped the export. Its file is as it was.
        </Notice>
      )}
      {job.result && (
        <Notice actions={<Button onClick={() => setOrder(undefined)}>Dismiss</Button>}>
          Wrote {counted(job.result.functions, 'function')} to {job.result.file}.
        </Notice>
      )}
    </>
  );
}
