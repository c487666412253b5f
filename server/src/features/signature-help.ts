import type { Position, SignatureHelp, SignatureInformation } from 'vscode-languageserver';
import { isLawName } from '../core/quantity';
import { statementBefore } from '../document/symbols';
import type { Token } from '../notation/lexer';
import { printName } from '../notation/names';
import type { Builtin } from '../notation/operators';
import type { BoundStatement } from '../notation/program';
import { offsetOf, type Context } from './context';
import { BUILTIN_HELP, LAW_HELP } from './keywords';

interface OpenBracket {
  /** The token before it. */
  readonly callee: Token | undefined;
  argument: number;
}

function bracketsOpenAt({ syntax }: BoundStatement, offset: number): OpenBracket[] {
  const { tokens, bodyIndex, runs } = syntax;
  const open: OpenBracket[] = [];
  for (let at = bodyIndex; at < tokens.length && tokens[at].start < offset; at++) {
    const token = tokens[at];
    const innermost = open.at(-1);
    const run = runs.find(({ start, end }) => start <= token.start && token.end <= end);
    if (token.kind === 'open') open.push({ callee: at > 0 ? tokens[at - 1] : undefined, argument: 0 });
    else if (token.kind === 'close') open.pop();
    else if (innermost && run?.end === token.end) innermost.argument += run.names.length - 1;
    else if (innermost && token.kind === 'comma' && !run) innermost.argument++;
  }
  return open;
}

function signature(
  { client }: Context,
  name: string,
  brackets: string,
  parameters: readonly string[],
  documentation?: string,
): SignatureInformation {
  let start = name.length + 1;
  const places = parameters.map(({ length }): { label: [number, number] } => {
    const label: [number, number] = [start, start + length];
    start += length + ', '.length;
    return { label };
  });
  return {
    label: `${name}${brackets[0]}${parameters.join(', ')}${brackets[1]}`,
    parameters: client.takesLabelOffsets ? places : parameters.map((label) => ({ label })),
    documentation,
  };
}

export function signatureHelp(context: Context, position: Position): SignatureHelp | null {
  const found = statementBefore(context.revision.program, offsetOf(context, position));
  if (!found) return null;
  const { statement, own } = found;
  for (const { callee, argument } of bracketsOpenAt(statement, own).reverse()) {
    if (callee?.kind === 'builtin') {
      const { brackets, parameters, summary } = isLawName(callee.text)
        ? LAW_HELP[callee.text]
        : BUILTIN_HELP[callee.text as Builtin];
      const activeParameter = Math.min(argument, parameters.length - 1);
      return {
        signatures: [signature(context, callee.text, brackets, parameters, summary)],
        activeParameter,
      };
    }
    const call = statement.references.find(({ source, isCall }) => source === callee && isCall);
    const variables = call?.target?.value?.variables ?? call?.target?.syntax.variables?.ordered;
    if (call && variables) {
      return {
        signatures: [signature(context, printName(call.name), '()', variables.map(printName))],
        activeParameter: argument,
      };
    }
  }
  return null;
}
