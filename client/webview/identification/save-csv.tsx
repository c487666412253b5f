import type { VNode } from 'preact';
import { Button } from '../kit/controls';
import { act } from '../kit/host';

interface SaveCsvProps {
  readonly name: string;
  /** What is saved, for a screen reader. */
  readonly of: string;
  /** Numbers and words of our own, which need no quotes. */
  readonly rows: readonly (readonly (string | number)[])[];
}

export function SaveCsv({ name, of, rows }: SaveCsvProps): VNode {
  const save = (): void =>
    act('save', { fileName: `${name}.csv`, text: rows.map((row) => `${row.join()}\n`).join('') });
  return (
    <Button icon="save" aria-label={`Save ${of} as CSV`} onClick={save}>
      CSV
    </Button>
  );
}
