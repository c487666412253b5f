// Reading a text after edits gives what reading it afresh does, and redoes no more than it must.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNotationFile } from '../../server/src/document/notation-file';
import { Revision } from '../../server/src/document/revision';
import { indexOf, targetsOf } from '../../server/src/notation/program';
import { readProgram } from '../../server/src/notation/read';
import { checked } from '../support/notation';
import { piece } from '../support/texts';

/** Statements that depend on one another, on their order, and on the lines around them. */
const LINES = [
  ...[
    'f = a | g',
    'g = b & h',
    'h = !c',
    'h = f',
    'g(a, b) = ab',
    'k(a, b) = g(b, a) | h',
    'k(p, q) = pq | gg',
    'a = b | b c',
  ],
  ...[
    'maj = a',
    'f = maj(a, b, c)',
    'm = maj(a; b; c)',
    'v = b',
    'f = a v b',
    "w = AB + A'C",
    'A = c',
    'f = x1 | x3',
    'g = f | y',
  ],
  ...[
    'assert f == g',
    'assert h <= g(a, f)',
    'assert',
    'a b',
    '| c',
    'a |',
    'Or(a, b)',
    'Or(a',
    'f(a,',
    'b) = a',
    '= b',
    '(a',
    'b)',
    ', b)',
  ],
  ...[
    '0111',
    '0',
    '1',
    'u = 0001',
    '[0, 1,',
    '1, 1]',
    "'01",
    '[2; 1, 1]',
    '[1;',
    'a b y',
    '0 0 0',
    '0 1 0',
    '1 0 0',
    '1 1 1',
  ],
  ...[
    '',
    '',
    '# note',
    'assign #1 y = a;',
    'f = a.',
    '$f = a$',
    '"a b" = c',
    '{{1, 2}, {3}}',
    'f = a ^ b',
    'a_long_name_of_a_gate = f',
  ],
  ...[
    'probability a, b = 0.1',
    'probability c = exponential(1e-3) # note',
    'probability a,',
    'probability g = ?',
    'probability x2 = 1e-3 * time',
    'mission time = 24',
    'mission time',
    'allow not-monotone',
    'h(!c) = !c',
  ],
];

const line = fc.constantFrom(...LINES);
const files = fc
  .tuple(fc.array(line, { maxLength: 16, size: 'max' }), fc.constantFrom('\n', '\n', '\n\n', '\r\n'))
  .map(([lines, lineEnd]) => lines.join(lineEnd));

const splice = (unit, insertion) =>
  fc
    .tuple(fc.noBias(fc.nat(1000)), fc.constantFrom(0, 0, 1, 1, 2, 5), insertion)
    .map(([at, length, inserted]) => (text) => {
      const units = text.split(unit);
      return units.toSpliced(at % (units.length + 1), length, inserted).join('');
    });
const reversed = (text) => text.split('\n').reverse().join('\n');
const edit = fc.oneof(
  { arbitrary: splice(/(?:)/, fc.oneof(fc.constant(''), piece)), weight: 6 },
  {
    arbitrary: splice(
      /^/m,
      fc.oneof(
        fc.constant(''),
        line.map((text) => `${text}\n`),
      ),
    ),
    weight: 6,
  },
  fc.constant(reversed),
);
/** Several edits between two readings are one change with many cursors. */
const change = fc.array(edit, { minLength: 1, maxLength: 2 });

/** All that a feature can see of a revision. Statements and definitions are given by their index. */
function observed(revision) {
  const { program } = revision;
  const values = new Map(program.statements.map(({ value }, index) => [value, index]));
  const plain = (part) =>
    JSON.stringify(part, (key, inner) => {
      if (key === 'target') return inner && indexOf(program, inner);
      if (key === 'definition' && values.has(inner)) return values.get(inner);
      return typeof inner === 'bigint' ? String(inner) : inner;
    });
  return {
    places: program.placements.map(({ start, gap }) => [start, gap]),
    names: [program.names, [...program.indexOfName]],
    statements: program.statements.map(({ syntax, body, references, junctions, value }) =>
      plain([syntax, body, references, junctions, value?.name, value?.variables, value?.body]),
    ),
    directives: program.directives,
    problems: revision.problems(),
  };
}

function isInDependencyOrder({ statements, inDependencyOrder }) {
  const seen = new Set();
  const isReady = (one) => one.reachesCycle || [...targetsOf(one)].every((target) => seen.has(target));
  return (
    inDependencyOrder.length === statements.length &&
    inDependencyOrder.every((one) => isReady(one) && seen.add(one)) &&
    statements.every((one) => seen.has(one))
  );
}

test('any series of edits ends where a fresh read does', () => {
  fc.assert(
    fc.property(files, fc.array(change, { minLength: 1, maxLength: 8 }), (text, changes) => {
      let revision = checked(text);
      for (const edits of changes) {
        revision = checked(
          edits.reduce((done, apply) => apply(done), revision.text),
          revision,
        );
        expect(observed(revision), JSON.stringify(revision.text)).toEqual(observed(checked(revision.text)));
        expect(isInDependencyOrder(revision.program)).toBe(true);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 6 },
  );
});

test('an edit leaves the version before it as it was', () => {
  fc.assert(
    fc.property(files, edit, (text, apply) => {
      const revision = checked(text);
      const before = observed(revision);
      checked(apply(text), revision);
      expect(observed(revision)).toEqual(before);
    }),
  );
});

const FILE =
  'top = mid | z\nmid = low & y # why\nlow = a | b\n\nother = q\nassert low <= top\nassert other == q';

test.each([
  ['a body', 'low & y', 'low & w', ['top', 'mid', 'assert low <= top']],
  ['a comment', '# why', '# why not', []],
  ['the lines between', '\n\nother', '\n# new\n\n\n  other', []],
  ['the order', 'top = mid | z\nmid = low & y # why', 'mid = low & y\ntop = mid | z', []],
  ['a new name for a variable', 'other = q', 'other = q\nz = c', ['top', 'z', 'assert low <= top']],
  ['a new name that nothing has', 'top =', 'new = c\ntop =', ['new']],
  ['a name that goes', 'other = q\n', '', ['assert other == q']],
])('an edit of %s binds only what depends on it', (_, from, to, expected) => {
  const before = readProgram(FILE);
  const { statements } = readProgram(FILE.replace(from, to), before);
  const redone = statements.filter((statement) => !before.statements.includes(statement));
  expect(redone.map(({ syntax }) => syntax.name?.text ?? syntax.text)).toEqual(expected);
});

test('a long chain is bound again from the edited link up, in order', () => {
  const chain = Array.from({ length: 300 }, (_, at) => `g${at} = g${at + 1} | e${at}`).join('\n');
  const before = checked(chain);
  const after = new Revision(chain.replace('e199', '!e199'), before);
  expect(after.unsettled().map(({ syntax }) => syntax.name.text)).toEqual(
    Array.from({ length: 200 }, (_, at) => `g${199 - at}`),
  );
  expect(isInDependencyOrder(after.program)).toBe(true);
});

test('what depends on an edit is not parsed again', () => {
  const before = readProgram(FILE);
  const { statements } = readProgram(FILE.replace('a | b', 'a'), before);
  expect(statements.map(({ syntax }, at) => syntax === before.statements[at].syntax)).toEqual([
    true,
    true,
    false,
    true,
    true,
    true,
  ]);
});

test('a text that passed for another format is read again once it does not', () => {
  const foreign = readNotationFile('.i 1\n.o 1\n1 1\n.e');
  expect(foreign.statements).toEqual([]);
  expect(readNotationFile('f = a\n1 1', foreign).names).toEqual(['f']);
});
