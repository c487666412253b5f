// A generated function as a line of a file, with the variables x1 to xn.
import { MAX_RANK_VARIABLES } from '../../core/generation/rank';
import type { Form } from '../../core/term';
import { defaultVariables } from '../../core/variables';
import { printHeader } from '../../notation/names';
import { printForm, SIGNS, type Notation } from '../../notation/terms';
import type { ListingFormat } from '../../protocol';
import {
  formField,
  PLACE_FIELD,
  pointField,
  textField,
  VECTOR_FIELD,
  type Brackets,
  type FormSpelling,
  type PointSpelling,
  type RecordField,
} from './record-template';

export type RecordFormat = Exclude<ListingFormat, 'vector'>;

export const CSV_HEADER = 'rank,vector,idnf,icnf,lfmt,llmf\n';

const NO_BRACKETS: Brackets = ['', ''];

const rankOr = (absent: string, n: number): RecordField =>
  n <= MAX_RANK_VARIABLES ? PLACE_FIELD : textField(absent);

/** As `printForm` writes it. An ICNF must be in ASCII: in Unicode its clauses touch, which a template cannot say. */
function printedForm(form: Form, n: number, notation: Notation): RecordField {
  const { and, or } = SIGNS[notation];
  const isIdnf = form === 'implicants';
  return formField(form, {
    names: defaultVariables(n),
    betweenNames: isIdnf ? and : or,
    betweenTerms: isIdnf ? or : and,
    none: printForm([], form, [], notation),
    emptyTerm: printForm([[]], form, [], notation),
    brackets: isIdnf ? NO_BRACKETS : ['(', ')'],
    simpleBrackets: NO_BRACKETS,
  });
}

function mbfFields(n: number, notation: Notation): RecordField[] {
  const parameters = printHeader('f', defaultVariables(n)).slice(1);
  return [
    textField('f'),
    PLACE_FIELD,
    textField(`${parameters} = `),
    printedForm('implicants', n, notation),
    textField('\n'),
  ];
}

/** A spreadsheet reads 0011 as eleven, even in quotes, and guesses an encoding: hence 0b0011, and ASCII. */
function csvFields(n: number): RecordField[] {
  const point: PointSpelling = { none: '', brackets: ['0b', ''] };
  return [
    rankOr('', n),
    textField(',0b'),
    VECTOR_FIELD,
    textField(','),
    printedForm('implicants', n, 'ascii'),
    textField(','),
    printedForm('implicates', n, 'ascii'),
    textField(','),
    pointField('lfmt', point),
    textField(','),
    pointField('llmf', point),
    textField('\n'),
  ];
}

function jsonlFields(n: number): RecordField[] {
  const point: PointSpelling = { none: 'null', brackets: ['"', '"'] };
  const terms: FormSpelling = {
    names: defaultVariables(n).map((name) => JSON.stringify(name)),
    betweenNames: ',',
    betweenTerms: ',',
    none: '',
    emptyTerm: '[]',
    brackets: ['[', ']'],
    simpleBrackets: ['[', ']'],
  };
  return [
    textField('{"rank":'),
    rankOr('null', n),
    textField(',"vector":"'),
    VECTOR_FIELD,
    textField('","implicants":['),
    formField('implicants', terms),
    textField('],"implicates":['),
    formField('implicates', terms),
    textField('],"lfmt":'),
    pointField('lfmt', point),
    textField(',"llmf":'),
    pointField('llmf', point),
    textField('}\n'),
  ];
}

export function recordFields(format: RecordFormat, n: number, notation: Notation): RecordField[] {
  return { mbf: mbfFields, csv: csvFields, jsonl: jsonlFields }[format](n, notation);
}
