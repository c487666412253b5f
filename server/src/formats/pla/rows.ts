import { and, type Formula } from '../../core/formula';
import { fail } from '../../text/mistake';
import type { Span } from '../../text/problem';
import { counted } from '../../text/wording';
import { literalsOf } from '../literals';
import { quoted, type Piece } from '../scanning';
import type { Header } from './header';

export interface CubeRow extends Span {
  readonly cube: Formula;
  /** One of `0 1 - ~` for each output. */
  readonly outputs: string;
}

const SYNONYMS: Readonly<Record<string, string>> = { 2: '-', 3: '~', 4: '1' };
const SPACING = /[\s|\u200b]/g;

/** Spaces and bars mean nothing, and a long row may go on over several lines. It must end with one. */
export function readRows(lines: readonly Piece[], { inputs, outputs }: Header): CubeRow[] {
  const literals = literalsOf(inputs);
  const width = inputs.length + outputs.length;
  const failOnWidth = (line: Piece): never => {
    const sizes = `${counted(inputs.length, 'input')} and ${counted(outputs.length, 'output')}`;
    fail(
      line,
      'arity',
      `This row has ${counted(line.text.replace(SPACING, '').length, 'symbol')}, for ${sizes}.`,
    );
  };
  const rows: CubeRow[] = [];
  let first: Piece | undefined;
  let symbols = '';
  for (const line of lines) {
    const stray = /[^\s|\u200b0-4~-]/u.exec(line.text);
    if (stray) {
      const start = line.start + stray.index;
      fail(
        { start, end: start + stray[0].length },
        'syntax',
        `A row holds 0, 1 and -, not ${quoted(stray[0])}.`,
      );
    }
    first ??= line;
    const added = line.text.replace(SPACING, '').replace(/[234]/g, (synonym) => SYNONYMS[synonym]);
    if (symbols.length + added.length > width) failOnWidth(first);
    symbols += added;
    if (symbols.length < width) continue;
    const factors: Formula[] = [];
    for (let index = 0; index < inputs.length; index++) {
      if (symbols[index] === '~') fail(first, 'syntax', 'An input is 0, 1 or -. Only an output may be ~.');
      if (symbols[index] !== '-') factors.push(literals[index][Number(symbols[index])]);
    }
    rows.push({
      cube: and(factors),
      outputs: symbols.slice(inputs.length),
      start: first.start,
      end: line.end,
    });
    first = undefined;
    symbols = '';
  }
  return first ? failOnWidth(first) : rows;
}
