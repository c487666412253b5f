import {
  CodeActionKind,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { Refusal } from '../core/refusal';
import type { Client } from './client';
import {
  APPLY_EDIT,
  asCommands,
  codeActions,
  resolveAction,
  resolveAll,
  staleAction,
  type ActionData,
  type VersionedEdit,
} from './code-actions';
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

export function capabilities(client: Client): ServerCapabilities {
  return {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    hoverProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.preparesRename ? { prepareProvider: true } : true,
    completionProvider: {},
    signatureHelpProvider: { triggerCharacters: ['(', '{', ','] },
    inlayHintProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true },
    codeLensProvider: {},
    codeActionProvider: !client.takesActionLiterals || {
      codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Refactor, CodeActionKind.RefactorRewrite],
      resolveProvider: true,
    },
    executeCommandProvider:
      client.appliesEdits && !client.takesActionLiterals ? { commands: [APPLY_EDIT] } : undefined,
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
      answer(token, workspace.logCrash, (signal) => {
        const context = workspace.contextOf(params.textDocument.uri, signal);
        return context ? feature(context, params) : null;
      });

  connection.onHover(inDocument((context, { position }) => hover(context, position)));
  connection.onDocumentSymbol(
    inDocument((context) => (context.client.takesSymbolTree ? outline(context) : flatOutline(context))),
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
    inDocument(async (context, params) => {
      const { takesActionLiterals, resolvesEdits, appliesEdits } = context.client;
      const actions = codeActions(context, params.range, params.context.only);
      if (takesActionLiterals) return resolvesEdits ? actions : resolveAll(context, actions);
      return asCommands(context, appliesEdits ? await resolveAll(context, actions) : actions, appliesEdits);
    }),
  );
  connection.onExecuteCommand(({ command, arguments: given }, token) =>
    answer(token, workspace.logCrash, async () => {
      const argument = given?.[0] as VersionedEdit | undefined;
      if (command !== APPLY_EDIT || !argument) throw new Refusal(`The server has no command ${command}.`);
      if (workspace.contextOf(argument.uri)?.version !== argument.version) throw staleAction();
      return connection.workspace.applyEdit(argument.edit);
    }),
  );
  connection.onCodeActionResolve((action, token) =>
    answer(token, workspace.logCrash, (signal) => {
      const context = workspace.contextOf((action.data as ActionData | undefined)?.uri ?? '', signal);
      return context ? resolveAction(context, action) : action;
    }),
  );
}
