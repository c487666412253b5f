import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index.js';
import { describe, expect, test } from 'vitest';
import { BUILTINS, MINTERM_SIGNS, SPELLINGS } from '../../../server/src/notation/operators';
import source from '../../../syntaxes/mbf.tmLanguage.json';

const { scopeName } = source;
const grammar = await createRegistry([{ scopeName, path: 'syntaxes/mbf.tmLanguage.json' }]).loadGrammar(
  scopeName,
);

/** Each token of a text that is not white space, with its innermost scope. */
function tokens(text) {
  let state = null;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(({ startIndex, endIndex, scopes }) => [
        line.slice(startIndex, endIndex),
        scopes.at(-1).replace(/\.mbf$/, ''),
      ])
      .filter(([piece]) => piece.trim());
  });
}

const scopeOf = (piece, text) => tokens(text).find(([found]) => found === piece)?.[1];

describe('the table of operators', () => {
  const SCOPES = {
    true: 'constant.language.true',
    false: 'constant.language.false',
    equal: 'keyword.operator.comparison.equal',
    atMost: 'keyword.operator.comparison.at-most',
  };
  const rows = Object.entries(SPELLINGS).flatMap(([operator, spellings]) =>
    spellings.map((spelling) => [spelling, SCOPES[operator] ?? `keyword.operator.logical.${operator}`]),
  );

  test.each(rows)('%s is %s', (spelling, scope) => {
    expect(scopeOf(spelling, `f = a ${spelling} b`)).toBe(scope);
    if (!/^[a-z]/.test(spelling)) return expect(scopeOf(spelling, `f = a${spelling}(b)`)).toBe(scope);
    expect(scopeOf(spelling.toUpperCase(), `f = a ${spelling.toUpperCase()} b`)).toBe(scope);
    for (const name of [`${spelling}s`, `${spelling}_1`, `é${spelling}`]) {
      expect(scopeOf(name, `f = ${name}`)).toBe('variable.other');
    }
  });

  test('the grammar has no sign or command that the table lacks', () => {
    const spellings = Object.values(SPELLINGS).flat();
    const patterns = [...source.repository.operator.patterns, ...source.repository.constant.patterns];
    const written = patterns.map(({ match }) => match.replace(/\\p\{\w+\}|A-Za-z|\?i:/g, '')).join(' ');
    for (const [part] of written.matchAll(/\P{ASCII}|[a-z]{2,}/gu)) {
      expect(
        spellings.filter((spelling) => spelling.endsWith(part)),
        part,
      ).not.toEqual([]);
    }
  });

  test.each([...BUILTINS, ...MINTERM_SIGNS])('%s is a keyword only before its bracket', (name) => {
    const bracket = /^m..[TF]$/.test(name) ? '{01}' : '(1)';
    expect(scopeOf(name, `f = ${name}${bracket}`)).toBe('support.function.builtin');
    expect(scopeOf(name, `f = ${name} | a`)).not.toBe('support.function.builtin');
  });
});

test.each([
  ['f', 'f(x, y) = x y', 'entity.name.function'],
  ['y', 'f(x, y) = x', 'variable.parameter'],
  ['..', 'f(x1..x8) = x1', 'keyword.operator.range'],
  ['..', 'f = atleast(2, x3..x0)', 'keyword.operator.range'],
  ['"a) = b"', '  "a) = b"(x) = x', 'entity.name.function'],
  ['"busB<31>"', 'f("busB<31>", y) = y', 'variable.parameter'],
  ['dual', 'dual = a | b', 'entity.name.function'],
  ['f', 'f == g', 'variable.other'],
  ['f', 'f(a) => g', 'variable.other'],
  ['ASSERT', 'ASSERT f <= g', 'keyword.control.assert'],
  ['assertive', 'assertive = a', 'entity.name.function'],
  ['x_{12}', 'f = x_{12} x₁', 'variable.other'],
  ['x₁', 'f = x_{12} x₁', 'variable.other'],
  ['x̄1', 'f = x̄1', 'variable.other'],
  ['𝑥', 'f = 𝑥 | y', 'variable.other'],
  ['\\"', 'f = "a\\"b"', 'constant.character.escape'],
  ['a # b | c', 'f = "a # b | c"', 'variable.other.quoted'],
  ['g', 'f = "unclosed\ng = a', 'entity.name.function'],
  ['g', 'f = (a | [\ng = a', 'entity.name.function'],
  ['0011_0111', 'f = 0011_0111', 'constant.numeric.binary'],
  ['0b0011', '0b0011', 'constant.numeric.binary'],
  ['"0011"', 'f = "0011"', 'constant.numeric.binary'],
  ["'0011'", "f = '0011'", 'constant.numeric.binary'],
  ['0xEA', 'f = lut(0xEA)', 'constant.numeric.hex'],
  ['irq[0]', 'f = irq[0] | en', 'variable.other'],
  ['y[1]', 'assign y[1] = a;', 'entity.name.function'],
  ['Nand', 'f = Nand[a, b]', 'support.function.builtin'],
  ['\\sum m', 'f(a) = \\sum m(1)', 'support.function.builtin'],
  ['0.25', 'f = [0.5: 0.25, 1]', 'constant.numeric.decimal'],
  ['12', 'f = [12; 4, 4, 4]', 'constant.numeric.integer'],
  [';', 'f = [12; 4, 4, 4]', 'punctuation.separator'],
  ['\\left(', 'f = a \\left( b \\right)', 'punctuation.bracket'],
  ['\\!', 'f = a\\!b', 'punctuation.whitespace.latex'],
  ['^', 'f = a ^ b', 'invalid.illegal.ambiguous'],
  [' g = b', '# g = b', 'comment.line.number-sign'],
  [' note', 'f = a # note', 'comment.line.number-sign'],
  [' note', 'f = a// note', 'comment.line.double-slash'],
  ['b', 'f = a#b', 'variable.other'],
])('%s in %j is %s', (piece, text, scope) => {
  expect(scopeOf(piece, text)).toBe(scope);
});

test('directives have keywords only in their own shapes, and end with their line', () => {
  const text =
    'probability a,\n  b = exponential(1.5e-3) * 2% # note\nmission time = 5\nallow not-monotone\nf(!c) = time';
  expect(['probability', 'mission time', 'allow'].map((word) => scopeOf(word, text))).toEqual(
    Array(3).fill('keyword.control.directive'),
  );
  expect(['b', 'exponential', '1.5e-3', '2%', 'f', '!', 'time'].map((piece) => scopeOf(piece, text))).toEqual(
    [
      'variable.other',
      'support.function.law',
      'constant.numeric.decimal',
      'constant.numeric.decimal',
      'entity.name.function',
      'keyword.operator.logical.not',
      'variable.other',
    ],
  );
  expect(scopeOf('probability', 'probability = a')).toBe('entity.name.function');
  expect(scopeOf('probability', 'probability a | b')).toBe('variable.other');
});
