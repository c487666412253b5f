import Papa from 'papaparse';
import type { VNode } from 'preact';
import { Button } from './controls';
import { act } from './host';
import { svgFileOf, type Drawing } from './plotting';

interface SaveProps {
  /** Of the file, without its extension. */
  readonly name: string;
  /** What is saved, for a screen reader. */
  readonly of: string;
}

type CsvRow = readonly unknown[];

function SaveButton({
  name,
  of,
  kind,
  text,
}: SaveProps & { kind: 'CSV' | 'SVG'; text: () => string }): VNode {
  const save = (): void => act('save', { fileName: `${name}.${kind.toLowerCase()}`, text: text() });
  return (
    <Button icon="save" aria-label={`Save ${of} as ${kind}`} onClick={save}>
      {kind}
    </Button>
  );
}

/** A name stays text in a spreadsheet, also in one that splits at semicolons. */
function csvOf(rows: readonly CsvRow[]): string {
  const quotes = (cell: unknown): boolean => String(cell).includes(';');
  return `${Papa.unparse([...rows], { newline: '\n', escapeFormulae: true, quotes })}\n`;
}

export function SaveCsv({ rows, ...props }: SaveProps & { rows: readonly CsvRow[] }): VNode {
  return <SaveButton {...props} kind="CSV" text={() => csvOf(rows)} />;
}

/** `draw` is for paper. The file needs no theme: it is dark on white. */
export function SaveSvg({ draw, ...props }: SaveProps & { draw: Drawing }): VNode {
  return <SaveButton {...props} kind="SVG" text={() => svgFileOf(draw)} />;
}
