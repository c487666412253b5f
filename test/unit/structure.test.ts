// What ESLint, which sees one file at a time, cannot hold.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const SOURCES = new Map(
  ['client', 'server/src'].flatMap((root) =>
    readdirSync(root, { recursive: true })
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => `${root}/${path.replaceAll('\\', '/')}`)
      .map((path) => [path.replace(/(\/index)?\.tsx?$/, ''), { path, text: readFileSync(path, 'utf8') }]),
  ),
);

function importsOf(module) {
  const { path, text } = SOURCES.get(module);
  return Array.from(text.matchAll(/(?:from |import\()'(\.[^']*)'/g), (match) =>
    posix.join(posix.dirname(path), match[1]),
  ).filter((imported) => SOURCES.has(imported));
}

test('no imports run in a circle, not even of types', () => {
  const [circles, done] = [[], new Set()];
  const visit = (module, path) => {
    if (path.includes(module)) circles.push(path.slice(path.indexOf(module)).join(' → '));
    else if (!done.has(module)) for (const imported of importsOf(module)) visit(imported, [...path, module]);
    done.add(module);
  };
  for (const module of SOURCES.keys()) visit(module, []);
  expect(done.size).toBeGreaterThan(300);
  expect(circles).toEqual([]);
});

test('no two exported types have one name', () => {
  const names = [...SOURCES.values()].flatMap(({ text }) =>
    Array.from(text.matchAll(/^export (?:class|interface|type) (\w+)/gm), (match) => match[1]),
  );
  expect(names).toContain('Verdict');
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
