import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { commentsBetween } from '../notation/comments';
import { endOf } from '../notation/placements';
import type { Context } from './context';

/** Statements over several lines, and blocks of comment lines between statements. */
export function folding({ revision }: Context): FoldingRange[] {
  const { text, lines, program } = revision;
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const ranges: FoldingRange[] = [];

  const addComments = (start: number, end: number): void => {
    const codeLine = start > 0 ? lineOf(start) : -1;
    let block: FoldingRange | undefined;
    for (const line of commentsBetween(text, start, end).map((comment) => lineOf(comment.start))) {
      if (block?.endLine === line - 1) block.endLine = line;
      else if (line > codeLine)
        ranges.push((block = { startLine: line, endLine: line, kind: FoldingRangeKind.Comment }));
    }
  };

  let done = 0;
  for (const placement of program.placements) {
    addComments(done, placement.start);
    done = endOf(placement);
    ranges.push({ startLine: lineOf(placement.start), endLine: lineOf(done) });
  }
  addComments(done, text.length);
  return ranges.filter(({ startLine, endLine }) => endLine > startLine);
}
