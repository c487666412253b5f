import type { VNode } from 'preact';
import type { Job } from './calls';
import { Button } from './controls';
import { Notice } from './layout';

interface JobStatusProps {
  readonly job: Pick<Job, 'status' | 'error' | 'stop' | 'rerun'>;
  /** What is being done: "Counting…". */
  readonly label: string;
  /** From 0 to 1, where that is known. */
  readonly fraction?: number;
}

/** Progress and Stop while a job runs, and Run again after Stop or a failure. A quick job never shows. */
export function JobStatus({ job, label, fraction }: JobStatusProps): VNode | null {
  const again = (
    <Button icon="refresh" onClick={job.rerun}>
      Run again
    </Button>
  );
  switch (job.status) {
    case 'running':
      return (
        <div class="busy">
          <div class="busy-text">
            <span>{label}</span>
            {fraction !== undefined && <span class="muted"> {Math.floor(100 * fraction)}%</span>}
            <progress aria-label={label} value={fraction} key={fraction === undefined} />
          </div>
          <Button icon="debug-stop" onClick={job.stop}>
            Stop
          </Button>
        </div>
      );
    case 'stopped':
      return <Notice actions={again}>Stopped.</Notice>;
    case 'failed':
      return (
        <Notice kind="error" actions={again}>
          {job.error}
        </Notice>
      );
    default:
      return null;
  }
}
