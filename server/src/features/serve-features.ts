import {
  CodeActionKind,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { codeActions, resolveAction, resolveAll, type ActionData } from './code-actions';
import { codeLenses } from './code-lenses';
import { completion } from './completion';
import type { Context } from './context';
import { folding } from './folding';
import { formatting } from './formatting';
import { hover } from './hover';
import { inlayHints } from './inlay-hints';
import { definition, highlights, references } from './navigation';
import { flatOutline, outline } from './outline';
import { prepareRename, rename } from './rename';
import { answer } from './requests/serve';
import { LEGEND, semanticTokens } from './semantic-tokens';
import { signatureHelp } from './signature-help';
import type { Workspace } from './workspace';

export function capabilities({ client }: Workspace): ServerCapabilities {
  return {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    hoverProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    completionProvider: {},
    signatureHelpProvider: { triggerCharacters: ['(', '{', ','] },
    inlayHintProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true },
    codeLensProvider: {},
    codeActionProvider: {
      codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Refactor, CodeActionKind.RefactorRewrite],
      resolveProvider: true,
    },
    documentFormattingProvider: true,
  };
}

/** Ties each LSP request to its feature. */
export function serveFeatures(connection: Connection, workspace: Workspace): void {
  const inDocument =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      feature: (context: Context, params: Params) => Result,
    ) =>
    (params: Params, token: CancellationToken): Promise<Awaited<Result> | null> =>
      answer(token, (signal) => {
        const context = workspace.contextOf(params.textDocument.uri, signal);
        return context ? feature(context, params) : null;
      });

  connection.onHover(inDocument((context, { position }) => hover(context, position)));
  connection.onDocumentSymbol(
    inDocument((context) =>
      workspace.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(context)
        : flatOutline(context),
    ),
  );
  connection.onFoldingRanges(inDocument(folding));
  connection.onDefinition(inDocument((context, { position }) => definition(context, position)));
  connection.onReferences(
    inDocument((context, params) => references(context, params.position, params.context.includeDeclaration)),
  );
  connection.onDocumentHighlight(inDocument((context, { position }) => highlights(context, position)));
  connection.onPrepareRename(inDocument((context, { position }) => prepareRename(context, position)));
  connection.onRenameRequest(
    inDocument((context, { position, newName }) => rename(context, position, newName)),
  );
  connection.onCompletion(inDocument((context, { position }) => completion(context, position)));
  connection.onSignatureHelp(inDocument((context, { position }) => signatureHelp(context, position)));
  connection.languages.inlayHint.on(inDocument((context, { range }) => inlayHints(context, range)));
  connection.languages.semanticTokens.on(inDocument(semanticTokens));
  connection.onCodeLens(inDocument(codeLenses));
  connection.onDocumentFormatting(inDocument(formatting));
  connection.onCodeAction(
    inDocument((context, params) => {
      const actions = codeActions(context, params.range, params.context.only);
      const resolvesLater =
        workspace.client.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
      return resolvesLater ? actions : resolveAll(context, actions);
    }),
  );
  connection.onCodeActionResolve((action, token) =>
    answer(token, (signal) => {
      const context = workspace.contextOf((action.data as ActionData | undefined)?.uri ?? '', signal);
      return context ? resolveAction(context, action) : action;
    }),
  );
}
