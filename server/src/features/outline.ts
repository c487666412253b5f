import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { labelOf } from '../document/snapshot';
import { headOf } from '../notation/program';
import { shortened } from '../text/wording';
import { rangeIn, type Context } from './context';

const MAX_SYMBOLS = 20_000;

export function outline(context: Context): DocumentSymbol[] {
  return context.revision.program.statements
    .filter(({ syntax, value }) => syntax.kind === 'definition' && (syntax.name ?? value))
    .slice(0, MAX_SYMBOLS)
    .map((statement) => {
      const { text, variables } = statement.syntax;
      return {
        // A symbol's name may not be blank, and a quoted name may.
        name: labelOf(statement).trim() || '" "',
        detail: variables && shortened(text.slice(variables.start, variables.end)).replace(/\s+/g, ' '),
        kind: SymbolKind.Function,
        range: rangeIn(context, statement, statement.syntax),
        selectionRange: rangeIn(context, statement, headOf(statement)),
      };
    });
}

/** For a client that takes no tree of symbols. */
export function flatOutline(context: Context): SymbolInformation[] {
  return outline(context).map(({ name, kind, range }) => ({
    name,
    kind,
    location: { uri: context.uri, range },
  }));
}
