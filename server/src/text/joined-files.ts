// Several files that are read as one text, so that an offset still says where a problem is.
import { Lines, type Position } from './lines';
import { lastAtMost } from './search';

export interface JoinedFiles {
  readonly text: string;
  /** The offset of each file, if there are several. */
  readonly fileStarts?: readonly number[];
}

export function joinFiles(texts: readonly string[]): JoinedFiles {
  if (texts.length === 1) return { text: texts[0] };
  let end = 0;
  const fileStarts = texts.map(({ length }) => (end += length + 1) - length - 1);
  return { text: texts.join('\n'), fileStarts };
}

export function filesOf({ text, fileStarts = [0] }: JoinedFiles): { text: string; start: number }[] {
  return fileStarts.map((start, at) => ({
    text: text.slice(start, (fileStarts.at(at + 1) ?? text.length + 1) - 1),
    start,
  }));
}

/** Turns an offset into the index of its file, and its position there. */
export function locator(joined: JoinedFiles): (offset: number) => Position & { file: number } {
  const files = filesOf(joined);
  const lines: Lines[] = [];
  return (offset) => {
    const file = lastAtMost(files, offset, ({ start }) => start);
    const { text, start } = files[file];
    return { ...(lines[file] ??= new Lines(text)).positionAt(offset - start), file };
  };
}
