// A function's IDNF, for LaTeX's math mode.
import { Refusal } from '../core/refusal';
import { variableOf } from '../core/term';
import { counted, grouped } from '../text/wording';
import { termsOf, type FunctionToWrite, type Writing } from './writer';

/** TeX sets a formula as one box, and runs out of memory on one that is much longer. */
const MAX_TERMS = 2000;
/** About as many characters of print as fit on a line of a page. */
const LINE_WIDTH = 70;

const SYMBOL = /^([A-Za-z])(\d*)$/;

const COMMANDS: Readonly<Partial<Record<string, string>>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  '-': '-{}',
};

/** `x12` as a letter with an index, and any other name as text in which no character is special. */
function latexName(name: string): string {
  const [, letter, index] = SYMBOL.exec(name) ?? [];
  if (letter) return index ? `${letter}_{${index}}` : letter;
  return `\\textit{${name.replace(/[\\^~<>|"`{}#$%&_]|-(?=-)/g, (sign) => COMMANDS[sign] ?? `\\${sign}`)}}`;
}

interface Part {
  readonly latex: string;
  readonly width: number;
}

function intoLines(parts: readonly Part[]): string[] {
  const lines: string[] = [];
  let room = 0;
  for (const { latex, width } of parts) {
    if (width > room) room = LINE_WIDTH;
    if (room === LINE_WIDTH) lines.push(latex);
    else lines[lines.length - 1] += ` \\vee ${latex}`;
    room -= width;
  }
  return lines;
}

/** One line if it fits, and else the `aligned` environment of amsmath. */
export function writeLatex(subject: FunctionToWrite): Writing {
  const { count, terms } = termsOf(subject, 'implicants');
  if (count > MAX_TERMS) {
    const size = counted(count, 'prime implicant');
    throw new Refusal(
      `LaTeX is written for up to ${grouped(MAX_TERMS)} terms, and this function has ${size}.`,
    );
  }
  const { name, variables } = subject;
  const names = variables.map(latexName);
  const and = variables.every((variable) => SYMBOL.test(variable)) ? ' ' : ' \\wedge ';
  const parts = Array.from(terms, (term) => ({
    latex:
      term.map((literal) => (literal < 0 ? `\\overline{${names[~literal]}}` : names[literal])).join(and) ||
      '1',
    width: term.reduce((width, literal) => width + variables[variableOf(literal)].length + 2, 1),
  }));
  const showsVariables = variables.length > 0 && variables.join(', ').length <= LINE_WIDTH / 2;
  const left = latexName(name) + (showsVariables ? `(${names.join(', ')})` : '');
  const [first = '0', ...rest] = intoLines(parts);
  const aligned = [`${left} &= ${first}`, ...rest.map((line) => `&\\quad{} \\vee ${line}`)].join(' \\\\\n  ');
  const lines =
    rest.length > 0 ? ['\\begin{aligned}', `  ${aligned}`, '\\end{aligned}'] : [`${left} = ${first}`];
  return { size: BigInt(lines.length), lines };
}
