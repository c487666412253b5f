// What comes along with a formula from a program, a hardware description or a spreadsheet.
import { replacement, type Edit } from '../../text/problem';
import { printName } from '../names';
import { CODE_WORDS } from '../operators';
import { replacing, type Repair, type StatementText } from './source';

/** `bool y = …`, and the `=` that starts a cell. */
function lead({ tokens }: StatementText): Edit[] {
  if (tokens[0].kind === 'define' && tokens.length > 1)
    return [replacement({ start: 0, end: tokens[1].start }, '')];
  const count = tokens.findIndex(({ text }) => !CODE_WORDS.includes(text));
  const isLed = count > 0 && tokens.at(count + 1)?.kind === 'define';
  return isLed ? [replacement({ start: 0, end: tokens[count].start }, '')] : [];
}

/** VHDL's `y <= …` and `y(0) <= …`. */
function signalAssignment({ text, tokens }: StatementText): Edit[] {
  const sign = tokens.find(({ text }) => text === '<=');
  return sign && /^\w+(?:\(\d+\)|\[\d+\])?\s*$/.test(text.slice(0, sign.start))
    ? [replacement(sign, '=')]
    : [];
}

/** `a(2)`, as VHDL and MATLAB write an index. */
function indicesInBrackets(source: StatementText): Edit[] {
  const edits = replacing(/([\p{L}_]\w*)\((\d+)\)/gu, ([, name, index]) => `${name}[${index}]`)(source);
  return edits.filter(({ text }) => printName(text) === text && !/^(?:minterms|atleast|Σm?)\[/i.test(text));
}

export const PROGRAM_REPAIRS: readonly Repair[] = [
  {
    title: 'Write # for the comment',
    editsFor: replacing(
      /--(?!>)(.*)|\/\*(.*?)\*\/[ \t]*$/gm,
      ([, dashed, starred]) => ` #${dashed || starred || ''}`,
    ),
  },
  { title: 'Write = for <=', editsFor: signalAssignment },
  { title: 'Remove what leads the formula', editsFor: lead },
  { title: 'Remove the delay', editsFor: replacing(/after \d+ ?[fpnum]s\b/g, () => '') },
  { title: 'Remove the last comma', editsFor: replacing(/,$/g, () => '') },
  {
    title: 'Write constants as 0 and 1',
    editsFor: replacing(/1'[bB]([01])|'([01])'/g, ([, sized, quoted]) => sized || quoted),
  },
  {
    title: 'Write a range of cells as a run',
    editsFor: replacing(/([A-Z]+)(\d+):\1(\d+)/g, ([range]) => range.replace(':', '..')),
  },
  {
    title: 'Write the list as arguments',
    editsFor: replacing(/(all|any)\(\[([^[\]]*)\]\)/g, ([, gate, list]) => `${gate}(${list})`),
  },
  { title: 'Write indices in square brackets', editsFor: indicesInBrackets },
];
