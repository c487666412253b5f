// A folder again, as `virtual://test/`. No path of such a URI leads to its file, so only VS Code can reach it.
const { EventEmitter, Disposable, Uri, workspace } = require('vscode');

exports.registerVirtualFiles = (folder) => {
  const { fs } = workspace;
  const real = (uri) => Uri.joinPath(Uri.file(folder), uri.path);
  return workspace.registerFileSystemProvider(
    'virtual',
    {
      onDidChangeFile: new EventEmitter().event,
      watch: () => Disposable.from(),
      stat: (uri) => fs.stat(real(uri)),
      readDirectory: (uri) => fs.readDirectory(real(uri)),
      createDirectory: (uri) => fs.createDirectory(real(uri)),
      readFile: (uri) => fs.readFile(real(uri)),
      writeFile: (uri, content) => fs.writeFile(real(uri), content),
      delete: (uri, options) => fs.delete(real(uri), options),
      rename: (from, to, options) => fs.rename(real(from), real(to), options),
    },
    { isCaseSensitive: true },
  );
};
