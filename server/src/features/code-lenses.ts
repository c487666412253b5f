import type { CodeLens } from 'vscode-languageserver';
import { commandTarget, type Context } from './context';

const MAX_DEFINITIONS = 2000;
const COMMANDS = [
  { title: 'Identify', command: 'mbf.identify' },
  { title: 'Inspect', command: 'mbf.inspect' },
];

/** A listing of bare functions gets none, as they would double its height. */
export function codeLenses(context: Context): CodeLens[] {
  if (!context.settings.codeLens || !context.client.hasCommands) return [];
  const { statements, placements } = context.revision.program;
  const isBareUnder = (index: number): boolean =>
    index > 0 && statements.at(index)?.syntax.bodyIndex === 0 && placements[index].gap === 'line';
  return statements
    .filter(
      ({ syntax, value }, index) =>
        value &&
        syntax.kind === 'definition' &&
        (syntax.name ?? !(isBareUnder(index) || isBareUnder(index + 1))),
    )
    .slice(0, MAX_DEFINITIONS)
    .flatMap((statement) => {
      const target = commandTarget(context, statement);
      const range = { start: target.position, end: target.position };
      return COMMANDS.map((command) => ({ range, command: { ...command, arguments: [target] } }));
    });
}
