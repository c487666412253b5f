import {
  CodeActionKind,
  type CodeAction,
  type Command,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { Refusal } from '../core/refusal';
import { statementAt, statementBefore } from '../document/symbols';
import { makeEdits } from '../jobs/language/edits';
import { endOf } from '../notation/placements';
import type { Problem, Span } from '../text/problem';
import { commandTarget, offsetOf, workspaceEdit, type Context } from './context';
import { diagnosticOf } from './diagnostics';
import { proposalsFor, type Proposal } from './proposals';

/** Finds a proposal again, when the client asks for its edit. */
export interface ActionData {
  readonly uri: string;
  readonly version: number;
  readonly statement: number;
  readonly proposal: number;
}

/** The time for all edits together, for a client that must have them with the list. */
const EAGER_MILLISECONDS = 2000;

export const staleAction = (): Refusal => new Refusal('The file has changed. Ask for the action again.');

const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

function action(context: Context, title: string, problem: Problem | undefined): CodeAction {
  const diagnostic = problem && diagnosticOf(context, problem);
  const kind = problem ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
  return { title, kind, diagnostics: diagnostic && [diagnostic] };
}

function proposalsAt(context: Context, index: number): Proposal[] {
  const { revision } = context;
  const statement = revision.program.statements[index];
  return statement.value ? proposalsFor(context, { revision, statement, value: statement.value }) : [];
}

/** Actions without an edit have `data`, for `resolveAction`. */
export function codeActions(context: Context, range: Range, only?: readonly string[]): CodeAction[] {
  const { uri, version, revision } = context;
  const span = { start: offsetOf(context, range.start), end: offsetOf(context, range.end) };
  const actions = revision.program.problems
    .filter((problem) => overlaps(problem, span))
    .flatMap((problem) =>
      (problem.fixes ?? []).map(({ title, edits }): CodeAction => ({
        ...action(context, title, problem),
        edit: workspaceEdit(context, edits),
      })),
    );

  const found = statementAt(revision.program, span.start) ?? statementBefore(revision.program, span.end);
  const isTouched = found && endOf(revision.program.placements[found.index]) >= span.start;
  if (isTouched && found.statement.value) {
    const { statement, index } = found;
    proposalsAt(context, index).forEach(({ title, problem }, proposal) => {
      // Any other problem is of the function as a whole, wherever it is marked.
      if (problem?.code === 'redundant-term' && !overlaps(problem, span)) return;
      const data: ActionData = { uri, version, statement: index, proposal };
      actions.push({ ...action(context, title, problem), data });
    });
    if (context.client.hasCommands && statement.syntax.kind === 'definition') {
      const command = {
        title: 'Copy as LaTeX',
        command: 'mbf.copyLatex',
        arguments: [commandTarget(context, statement)],
      };
      actions.push({ title: command.title, kind: CodeActionKind.Refactor, command });
    }
  }
  return actions.filter(
    ({ kind = '' }) => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true,
  );
}

export async function resolveAction(context: Context, unresolved: CodeAction): Promise<CodeAction> {
  const data = unresolved.data as ActionData | undefined;
  if (!data) return unresolved;
  const proposal =
    data.version === context.version ? proposalsAt(context, data.statement).at(data.proposal) : undefined;
  if (proposal?.title !== unresolved.title) throw staleAction();
  const edits = await makeEdits(context.revision, proposal.change, context.signal);
  return { ...unresolved, edit: workspaceEdit(context, edits) };
}

/** For a client that cannot ask for an edit later. An action that is refused, or takes too long, is left out. */
export async function resolveAll(context: Context, actions: readonly CodeAction[]): Promise<CodeAction[]> {
  const signal = AbortSignal.any([context.signal, AbortSignal.timeout(EAGER_MILLISECONDS)]);
  const resolved: CodeAction[] = [];
  for (const unresolved of actions) {
    const done = await resolveAction({ ...context, signal }, unresolved).catch((error: unknown) => {
      if (error instanceof Refusal || error === signal.reason) return undefined;
      throw error;
    });
    if (done) resolved.push(done);
  }
  return resolved;
}

/** The server's own command, whose argument is a `VersionedEdit`. */
export const APPLY_EDIT = 'mbf.applyEdit';

export interface VersionedEdit {
  readonly uri: string;
  readonly version: number;
  readonly edit: WorkspaceEdit;
}

/** For a client that takes commands alone. Edits are left out unless it can be asked to apply them. */
export function asCommands(
  { uri, version }: Context,
  actions: readonly CodeAction[],
  appliesEdits: boolean,
): Command[] {
  return actions.flatMap(({ title, edit, command }) => {
    if (!edit) return command ?? [];
    const argument: VersionedEdit = { uri, version, edit };
    return appliesEdits ? { title, command: APPLY_EDIT, arguments: [argument] } : [];
  });
}
