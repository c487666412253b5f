import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bitsOf } from '../../../../server/src/core/point';
import { Journal } from '../../../../server/src/jobs/identification/journal';
import { file, scratch } from '../../../support/mbf';

const SUBJECT = { variables: ['é', 'b'], command: 'run\n"it"', trueWhen: 'success' };
const HEADER = `${JSON.stringify({ format: 'mbf-journal', version: 1, ...SUBJECT })}\n`;
const TEXT = `${HEADER}{"point":"01","value":0}\n{"point":"10","value":1}\n`;

const pathOf = (content) => join(scratch, file('answers.jsonl', content));
const answersIn = (path) =>
  new Journal(path, SUBJECT).answers.map(({ point, value }) => `${bitsOf(point)}=${value}`);

test('writes the documented format', () => {
  const path = join(scratch, 'new.jsonl');
  const journal = new Journal(path, SUBJECT);
  journal.append({ point: '01', value: 0 });
  journal.append({ point: '10', value: 1 });
  expect(readFileSync(path, 'utf8')).toBe(TEXT);
});

test('cut at any byte, it keeps each whole answer and takes the next', () => {
  const bytes = Buffer.from(TEXT);
  for (let length = 0; length <= bytes.length; length++) {
    const cut = bytes.subarray(0, length);
    const path = pathOf(cut);
    new Journal(path, SUBJECT).append({ point: '11', value: 1 });
    const whole = cut.toString().match(/"value":\d}/g)?.length ?? 0;
    expect(answersIn(path)).toEqual([...['01=0', '10=1'].slice(0, whole), '11=1']);
  }
});

test('an undo takes back any one answer, which may then be given again', () => {
  expect(answersIn(pathOf(`${TEXT}{"undo":"01"}\n`))).toEqual(['10=1']);
  expect(answersIn(pathOf(`${TEXT}{"undo":"01"}\n{"point":"01","value":1}\n`))).toEqual(['10=1', '01=1']);
});

test('reads what an editor saved with a byte order mark, CRLF and blank lines', () => {
  expect(answersIn(pathOf(`\ufeff${TEXT.replaceAll('\n', '\r\n\r\n')}`))).toEqual(['01=0', '10=1']);
});

test.each([
  ['some notes', /other kind of file/],
  [TEXT.replace('"version":1', '"version":2'), /version 2.*version 1/],
  [TEXT.replace('"b"', '"c"'), /other variables: é, c/],
  [TEXT.replace('run', 'walk'), /another command: walk/],
  [TEXT.replace('success', 'failure'), /failure as true/],
  [TEXT.replace('"command"', '"question"'), /answers the question/],
  [TEXT.replace('"variables"', '"names"'), /Line 1/],
  [TEXT.replace('"01"', '"011"'), /Line 2/],
  [TEXT.replace('"value":1', '"value":'), /Line 3/],
])('refuses %j, and leaves it as it is', (content, cause) => {
  const path = pathOf(content);
  expect(() => new Journal(path, SUBJECT)).toThrow(cause);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test('refuses a folder, and a file in a folder that does not exist', () => {
  expect(() => new Journal(scratch, SUBJECT)).toThrow(/not a plain file/);
  expect(() => new Journal(join(scratch, 'absent', 'j'), SUBJECT).prepare()).toThrow(/folder does not exist/);
});
