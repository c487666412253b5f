import { CompletionItemKind, type CompletionItem, type Position } from 'vscode-languageserver';
import { statementBefore, touches } from '../document/symbols';
import { commentsBetween } from '../notation/comments';
import { isName, type Token } from '../notation/lexer';
import { printName } from '../notation/names';
import type { BoundStatement, Program } from '../notation/program';
import { shortened } from '../text/wording';
import { offsetOf, rangeOf, type Context } from './context';
import {
  BUILTIN_HELP,
  builtinSignature,
  DIRECTIVE_HELP,
  KEYWORD_HELP,
  LAW_HELP,
  type BuiltinHelp,
} from './keywords';

const MAX_NAMES = 10_000;
const MAX_DOCUMENTATION = 200;

/** Without a list of its own, a statement may share a variable with any other. The word being typed is none yet. */
function variablesFor(
  program: Program,
  statement: BoundStatement | undefined,
  typed: Token | undefined,
): Set<string> {
  const names = new Set(statement?.syntax.variables?.names);
  for (const { syntax, references } of statement?.syntax.variables ? [] : program.statements) {
    if (syntax.kind === 'directive') continue;
    for (const name of syntax.variables?.names ?? []) names.add(name);
    for (const { name, target, source } of references) if (!target && source !== typed) names.add(name);
  }
  return names;
}

const builtinItems = (help: Readonly<Record<string, BuiltinHelp>>): CompletionItem[] =>
  Object.entries(help).map(([label, entry]) => ({
    label,
    kind: CompletionItemKind.Keyword,
    detail: builtinSignature(label, entry),
    documentation: entry.summary,
  }));

const keywordItems = (help: Readonly<Record<string, string>>): CompletionItem[] =>
  Object.entries(help).map(([label, documentation]) => ({
    label,
    kind: CompletionItemKind.Keyword,
    documentation,
  }));

export function completion(context: Context, position: Position): CompletionItem[] {
  const { program, text, lines } = context.revision;
  const offset = offsetOf(context, position);
  const { statement: before, own = offset } = statementBefore(program, offset) ?? {};
  const origin = offset - own;
  const token = before?.syntax.tokens.findLast(({ start }) => start < own);
  const lastCodeEnd = token ? origin + Math.min(token.end, own) : before ? offset : 0;
  const isInComment = commentsBetween(text, lastCodeEnd, offset).at(-1)?.end === offset;
  if (isInComment || (token && token.kind === 'vector' && touches(token, own))) return [];

  // On a later line, it is a new statement unless the one before is unfinished.
  const isUnfinished = before?.syntax.kind !== 'directive' && !before?.syntax.body;
  const goesOn =
    before && (lines.positionAt(origin + before.syntax.end).line >= position.line || isUnfinished);
  const statement = goesOn ? before : undefined;
  const { kind, tokens = [], bodyIndex = 0 } = statement?.syntax ?? {};
  if (kind === 'directive' && own >= tokens[bodyIndex - 1].end) {
    const isValued = tokens[0].text === 'probability' && token?.kind !== 'number';
    return isValued ? [...builtinItems(LAW_HELP), ...keywordItems({ time: 'The mission time.' })] : [];
  }
  const typed =
    token && touches(token, own) && (isName(token) || token.text.startsWith('"')) ? token : undefined;
  const range = rangeOf(context, {
    start: origin + (typed?.start ?? own),
    end: origin + (typed?.kind === 'quoted' ? typed.end : own),
  });
  const named = (name: string, kind: CompletionItemKind): CompletionItem => {
    const written = printName(name);
    const filterText = typed && text[origin + typed.start] === '"' ? `"${name}"` : name;
    return {
      label: name,
      kind,
      filterText,
      textEdit: typed ? { range, newText: written } : undefined,
      insertText: written,
    };
  };

  const variables = [...variablesFor(program, statement, typed)];
  const variableItems = (names: readonly string[]): CompletionItem[] =>
    names
      .slice(0, MAX_NAMES)
      .map((name) => ({ ...named(name, CompletionItemKind.Variable), detail: 'variable' }));
  if (kind === 'directive')
    return variableItems(variables.filter((name) => !program.directives.valueSpans.has(name)));
  const isAtStart = !statement || own <= tokens[0].end;
  const definitions = Array.from(
    program.indexOfName,
    ([name, index]) => [name, program.statements[index]] as const,
  ).filter(([name, other]) => other !== statement && !statement?.syntax.variables?.names.has(name));
  return [
    ...variableItems(variables),
    ...definitions.slice(0, MAX_NAMES).map(([name, other]) => ({
      ...named(name, CompletionItemKind.Function),
      detail: 'definition',
      documentation: shortened(other.syntax.text, MAX_DOCUMENTATION),
    })),
    ...builtinItems(BUILTIN_HELP),
    ...keywordItems(KEYWORD_HELP),
    ...(isAtStart ? keywordItems(DIRECTIVE_HELP) : []),
  ];
}
