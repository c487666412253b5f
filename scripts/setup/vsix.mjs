import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const VSCE = join(ROOT, 'node_modules', '@vscode', 'vsce', 'vsce');
const PAGE = 'dist/README.md';
const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?!\w+:|#)([^)]+)\)/g;

/** Packs the extension in `folder`. Returns the path of the .vsix. */
export function pack(folder, to, flags = []) {
  const args = [VSCE, 'package', '--out', to, '--no-dependencies', '--allow-missing-repository', ...flags];
  run(process.execPath, args, { cwd: folder, stdio: 'pipe' });
  return to;
}

/** Packs MBF as it was last built. */
export function packVsix(to = join(ROOT, 'mbf.vsix')) {
  if (JSON.parse(read('package.json')).repository) return pack(ROOT, to);
  // With no repository to point relative links into, the page embeds its pictures and keeps the links' text.
  const page = read('README.md').replace(RELATIVE_LINK, (_, isImage, text, path) =>
    isImage ? embed(text, path) : text,
  );
  writeFileSync(join(ROOT, PAGE), page);
  return pack(ROOT, to, ['--readme-path', PAGE, '--no-rewrite-relative-links']);
}

/** Newer releases of VS Code drop a picture that is not on the web. Without `alt`, it then leaves no broken icon. */
function embed(text, path) {
  return `<img alt="" title="${text}" src="data:image/png;base64,${read(path, 'base64')}">`;
}

function read(path, encoding = 'utf8') {
  return readFileSync(join(ROOT, path), encoding);
}
