// cmd.exe exits with 1 for a program that it cannot find, as a test that fails does. A POSIX shell has 127 for that.
import { delimiter, resolve } from 'node:path';
import which from 'which';

const BUILT_IN = new Set(
  `assoc break call cd chdir cls color copy date del dir echo else endlocal erase exit for ftype goto if md mkdir mklink
   move path pause popd prompt pushd rd rem ren rename rmdir set setlocal shift start time title type ver verify vol`.split(
    /\s+/,
  ),
);
const SIMPLE_COMMAND = /(?:"[^"]*"|\^.|[<>]&|[^&|"])+/g;
const PROGRAM = /^[\s(@]*(?:call\s+)?(?:"([^"]+)"|([^\s"<>),;=]+))/i;

/** The programs of a command line that are nowhere to be found, each with whether the line starts with it. */
export function missingPrograms(
  command: string,
  folder = process.cwd(),
): { name: string; isFirst: boolean }[] {
  const path = `${folder}${delimiter}${process.env.PATH ?? ''}`;
  return (command.match(SIMPLE_COMMAND) ?? []).flatMap((part, at) => {
    const [, quoted = '', bare = ''] = PROGRAM.exec(part) ?? [];
    const name = quoted || bare;
    const isBuiltIn = BUILT_IN.has(bare.toLowerCase().replace(/[.:(/\\].*/, '')) || /^[a-z]:$/i.test(name);
    // What a variable stands for is known only to the shell.
    if (name === '' || isBuiltIn || /[%!^]/.test(name)) return [];
    const found = which.sync(/[\\/]/.test(name) ? resolve(folder, name) : name, { path, nothrow: true });
    return found ? [] : { name, isFirst: at === 0 };
  });
}
