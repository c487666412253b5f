import { MAX_VARIABLES } from '../core/limits';
import { Mistake } from '../text/mistake';
import { shortened } from '../text/wording';
import { Cursor, tooManyVariables } from './cursor';
import { directiveHeader } from './directive-scanner';
import { isName, type Token } from './lexer';
import { quoteName } from './names';
import { ASSIGNERS } from './operators';
import type { Scanner } from './scanner';
import { spanning, type Run, type VariableList } from './syntax';

const isKeyword = (token: Token): boolean => !isName(token) && /^\p{L}+$/u.test(token.text);

/** The tokens of `name =`, `name(…) =`, `assign name =`, `assert` or a directive's start, if `first` starts one of them. */
export function headerTokens(scanner: Scanner, first: Token): Token[] | undefined {
  if (first.kind === 'assert') return [first];
  if (!isName(first) && !isKeyword(first)) return undefined;
  const directive = directiveHeader(scanner, first);
  if (directive) return directive;
  const tokens = [first];
  let token = scanner.tokenAfter(first.end);
  if (first.kind === 'word' && ASSIGNERS.includes(first.text) && isName(token) && token.gap === 'space') {
    const define = scanner.tokenAfter(token.end);
    return define.kind === 'define' ? [{ ...first, kind: 'assign' }, token, define] : undefined;
  }
  if (token.kind === 'open' && token.text === '(') {
    do {
      tokens.push(token);
      token = scanner.tokenAfter(token.end);
    } while (!['open', 'close', 'define', 'end'].includes(token.kind));
    if (token.kind !== 'close') return undefined;
    tokens.push(token);
    token = scanner.tokenAfter(token.end);
  }
  return token.kind === 'define' ? [...tokens, token] : undefined;
}

export function expectName(cursor: Cursor): Token {
  const token = cursor.peek();
  if (isName(token)) return cursor.next();
  if (!isKeyword(token)) return cursor.fail('a name');
  throw new Mistake(
    token,
    'syntax',
    `“${token.text}” is a keyword. As a name, write it ${quoteName(token.text)}.`,
  );
}

export function namesOf(item: Token | Run): readonly string[] {
  return 'names' in item ? item.names : [item.text];
}

/** The variables that a definition's header declares, if it has a list. */
export function parseHeader(tokens: readonly Token[]): VariableList | undefined {
  const cursor = new Cursor(tokens, 0);
  expectName(cursor);
  if (cursor.peek().kind !== 'open') return undefined;
  const opener = cursor.open();
  const names = new Set<string>();
  const inhibitors = new Set<string>();
  const items = cursor.listUntilClose(opener, () => {
    // `not` alone is a keyword in place of a name.
    const isInhibitor = cursor.peek().kind === 'not' && isName(cursor.peek(1));
    if (isInhibitor) cursor.next();
    const item = cursor.takeRun() ?? expectName(cursor);
    for (const name of namesOf(item)) {
      if (names.has(name))
        throw new Mistake(
          item,
          'duplicate-name',
          `“${shortened(name)}” is in this list twice. Remove or rename one.`,
        );
      names.add(name);
      if (isInhibitor) inhibitors.add(name);
    }
    if (names.size > MAX_VARIABLES) throw tooManyVariables(spanning(opener, item), names.size);
    return item;
  });
  return {
    ...spanning(opener, cursor.last),
    items,
    names,
    inhibitors: inhibitors.size > 0 ? inhibitors : undefined,
    has: (name) => names.has(name),
    ordered: [...names],
  };
}
