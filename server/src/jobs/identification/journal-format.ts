// A journal is JSON Lines: a header, then a line for each answer or undo. See docs/identification.md.
import type { Answer } from '../../core/identification/query';
import { pointFromBits } from '../../core/point';
import { Refusal } from '../../core/refusal';
import type { JournalEntry, JournalSubject } from '../../protocol';
import { listed, shortened } from '../../text/wording';

const FORMAT = 'mbf-journal';
const VERSION = 1;

type Fields = Readonly<Record<string, unknown>>;

export function headerLine(subject: JournalSubject): string {
  const about =
    'command' in subject
      ? { command: subject.command, trueWhen: subject.trueWhen }
      : { question: subject.question };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, variables: subject.variables, ...about })}\n`;
}

export function entryLine(entry: JournalEntry): string {
  return `${JSON.stringify(entry)}\n`;
}

/** Undefined for a line that is no JSON object, as a half-written one never is. */
export function fieldsOf(line: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === 'object' && value !== null ? (value as Fields) : undefined;
  } catch {
    return undefined;
  }
}

export function readHeader(line: string): JournalSubject {
  const { format, version, variables, command, trueWhen, question } = fieldsOf(line) ?? {};
  if (format !== FORMAT) throw new Refusal('It is some other kind of file.');
  if (version !== VERSION) {
    throw new Refusal(`It has version ${JSON.stringify(version)}, and this mbf reads version ${VERSION}.`);
  }
  if (Array.isArray(variables) && variables.every((name) => typeof name === 'string')) {
    if (typeof question === 'string') return { variables, question };
    const isOutcome = trueWhen === 'success' || trueWhen === 'failure';
    if (typeof command === 'string' && isOutcome) return { variables, command, trueWhen };
  }
  throw new Refusal('Line 1 is damaged.');
}

export function requireSubject(found: JournalSubject, wanted: JournalSubject): void {
  if (headerLine(found) === headerLine(wanted)) return;
  if (JSON.stringify(found.variables) !== JSON.stringify(wanted.variables)) {
    throw new Refusal(`It is of other variables: ${listed(found.variables)}.`);
  }
  if ('question' in found) throw new Refusal(`It answers the question “${shortened(found.question)}”.`);
  if ('command' in wanted && wanted.command === found.command) {
    throw new Refusal(`It takes the command’s ${found.trueWhen} as true.`);
  }
  throw new Refusal(`It is of another command: ${shortened(found.command, 200)}`);
}

export function readEntry(fields: Fields | undefined, arity: number): JournalEntry | undefined {
  const isPoint = (bits: unknown): bits is string =>
    typeof bits === 'string' && bits.length === arity && /^[01]*$/.test(bits);
  const { point, value, undo } = fields ?? {};
  if (isPoint(point) && (value === 0 || value === 1)) return { point, value };
  return isPoint(undo) ? { undo } : undefined;
}

/** The entries of the lines after the header. */
export function readEntries(lines: readonly string[], arity: number): JournalEntry[] {
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const entry = readEntry(fieldsOf(line), arity);
    if (entry) return [entry];
    throw new Refusal(`Line ${index + 2} is neither an answer nor an undo. Mend or delete that line.`);
  });
}

/** The answers that were not undone, in order. A point that is answered twice has its later answer. */
export function standingAnswers(entries: readonly JournalEntry[]): Answer[] {
  const answers = new Map<string, Answer>();
  for (const entry of entries) {
    if ('undo' in entry) answers.delete(entry.undo);
    else answers.set(entry.point, { point: pointFromBits(entry.point), value: entry.value });
  }
  return [...answers.values()];
}
