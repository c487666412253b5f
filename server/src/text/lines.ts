import { lastAtMost } from './search';

/** Lines and characters start at 0, and characters are UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export const LINE_END = /\r\n?|\n/g;

/** The line end that a text uses first. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** Turns offsets into positions, and back. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    // A search for one character is several times as fast, and a vector may fill millions of lines.
    if (/\r(?!\n)/.test(text))
      for (const end of text.matchAll(LINE_END)) this.starts.push(end.index + end[0].length);
    else
      for (let start; (start = text.indexOf('\n', this.starts[this.starts.length - 1]) + 1) > 0;)
        this.starts.push(start);
  }

  positionAt(offset: number): Position {
    const line = lastAtMost(this.starts, offset, Number);
    return { line, character: offset - this.starts[line] };
  }

  /** A position past the end of its line, or of the text, stands for that end. */
  offsetAt({ line, character }: Position): number {
    if (line >= this.starts.length) return this.text.length;
    const next = this.starts.at(line + 1);
    const end =
      next === undefined ? this.text.length : next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1);
    return Math.min(this.starts[line] + character, end);
  }
}
