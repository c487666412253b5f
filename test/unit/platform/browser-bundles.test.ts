import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// The build refuses an import of Node, but lets pass a `require` in a `try`.
test.each([
  ['extension.js', ['vscode']],
  ['server.js', []],
])('the browser’s %s asks for no module but %j', (name, allowed) => {
  const script = readFileSync(`dist/browser/${name}`, 'utf8');
  const asked = Array.from(
    script.matchAll(/\b(?:require|import)\("([^"]+)"\)|"(node:\w+)/g),
    (match) => match[1] ?? match[2],
  );
  expect([...new Set(asked)]).toEqual(allowed);
});
