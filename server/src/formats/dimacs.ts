// CNF in the DIMACS format. Comments such as `c 3 pump` name the variables, as feature-model tools write them.
import { and, or, type Formula } from '../core/formula';
import { defaultVariables } from '../core/variables';
import { fail } from '../text/mistake';
import { warningAt } from '../text/problem';
import { counted } from '../text/wording';
import { literalsOf } from './literals';
import { checkVariableCount, type ProblemLog } from './problem-log';
import type { Contents } from './reader';
import { linesOf, matchesIn, quoted, tidy, type Piece } from './scanning';
import { termsOf, type FunctionToWrite, type Writing } from './writer';

const NAMING_COMMENT = /^c\s+(var\s+)?(\d+)\$?\s+(\S.*)/;
const CLAUSE_IN_COMMENT = /^(?:-?\d+ )*0$/;

const EXTENSIONS = new Map([
  ['a', 'Quantifiers (QDIMACS)'],
  ['e', 'Quantifiers (QDIMACS)'],
  ['x', 'XOR clauses'],
]);

function readProblemLine(line: Piece): { arity: number; clauseCount: number } {
  const [, kind = 'cnf', arity, clauseCount] = /^p\s+(\S+)(?:\s+(\d+)\s+(\d+)\s*$)?/.exec(line.text) ?? [];
  if (kind !== 'cnf') fail(line, 'unsupported', `Only "p cnf" is read, not ${quoted(`p ${kind}`)}.`);
  if (!arity) fail(line, 'syntax', 'Expected the line "p cnf VARIABLES CLAUSES" before the clauses.');
  checkVariableCount(Number(arity), line);
  return { arity: Number(arity), clauseCount: Number(clauseCount) };
}

/** Names count only if each variable has one of its own, since a comment may start with a number by chance. */
function variablesNamedBy(comments: readonly Piece[], arity: number): string[] {
  const names = Array<string>(arity).fill('');
  for (const { text } of comments) {
    const [, keyword, number, name = ''] = NAMING_COMMENT.exec(text) ?? [];
    const index = Number(number) - 1;
    if (names[index] === '' && (keyword || !CLAUSE_IN_COMMENT.test(tidy(name)))) names[index] = tidy(name);
  }
  return new Set([...names, '']).size > arity ? names : defaultVariables(arity);
}

/** A clause ends at its 0, not with its line. The last 0 may be missing. */
function readClauses(lines: readonly Piece[], variables: readonly string[]): Formula[] {
  const literals = literalsOf(variables);
  const clauses: Formula[] = [];
  let clause: Formula[] = [];
  for (const line of lines) {
    const extension = /^[aex][\s\d-]/.test(line.text) && EXTENSIONS.get(line.text[0]);
    if (extension) fail(line, 'unsupported', `${extension} are not supported.`);
    for (const word of matchesIn(line, /\S+/g)) {
      if (!/^[-+]?\d+$/.test(word.text)) {
        fail(
          word,
          'syntax',
          `${quoted(word.text)} is no literal. Write each clause as numbers and a 0: 1 -3 0.`,
        );
      }
      const number = Number(word.text);
      if (Math.abs(number) > literals.length) {
        fail(word, 'arity', `The "p cnf" line declares only ${counted(literals.length, 'variable')}.`);
      }
      if (number !== 0) {
        clause.push(literals[Math.abs(number) - 1][Number(number > 0)]);
      } else {
        // A copy takes no more memory than it holds.
        clauses.push(or(clause.slice()));
        clause = [];
      }
    }
  }
  return clause.length > 0 ? [...clauses, or(clause)] : clauses;
}

export function readDimacs(text: string, log: ProblemLog): Contents {
  const comments: Piece[] = [];
  const lines: Piece[] = [];
  for (const line of linesOf(text)) {
    // The files of SATLIB end with "%" and a stray 0.
    if (line.text.startsWith('%')) break;
    (line.text.startsWith('c') ? comments : lines).push(line);
  }
  const header = lines.shift() ?? { text: '', start: 0, end: 0 };
  const { arity, clauseCount } = readProblemLine(header);
  const variables = variablesNamedBy(comments, arity);
  const clauses = readClauses(lines, variables);
  const mismatch = `The "p cnf" line declares ${counted(clauseCount, 'clause')}, but the file has ${clauses.length}.`;
  if (clauses.length < clauseCount) fail(lines.at(-1) ?? header, 'syntax', `${mismatch} Is it cut short?`);
  if (clauses.length > clauseCount) log.push(warningAt(header, 'syntax', `${mismatch} All are read.`));
  const span = { start: header.start, end: header.end };
  return { definitions: [{ definition: { name: null, variables, body: and(clauses) }, span }] };
}

/** A clause for each prime implicate. */
export function writeDimacs(subject: FunctionToWrite): Writing {
  const { count, terms } = termsOf(subject, 'implicates');
  function* lines(): Generator<string> {
    yield* subject.variables.map(
      (name, index) => `c ${CLAUSE_IN_COMMENT.test(name) ? 'var ' : ''}${index + 1} ${name}`,
    );
    yield `p cnf ${subject.variables.length} ${count}`;
    // ~i is -(i + 1), which is just how DIMACS negates variable i + 1.
    for (const clause of terms)
      yield [...clause.map((literal) => (literal < 0 ? literal : literal + 1)), 0].join(' ');
  }
  return { size: count, lines: lines() };
}
