import { Disposable, window, workspace, type TextDocument, type Uri } from 'vscode';
import type { FunctionSnapshot } from '../../../server/src/protocol';
import { currentEditor } from '../editor/current-editor';
import { snapshotAt } from '../editor/target';
import type { Server } from '../server';
import type { OpenView } from '../views/view';
import type { InspectorInput } from './contract';

/** Longer than the gap between two keystrokes, and between two repeats of an arrow key. */
const SETTLING_MILLISECONDS = 200;

/** Keeps an Inspector on the function at the cursor. Where there is none, as in half-typed text, the last stays. */
export class CursorFollower {
  private readonly listeners: Disposable;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts the moves of the cursor, so that a late answer about an earlier place is dropped. */
  private moves = 0;
  private isBehind = false;

  constructor(
    private readonly panel: OpenView<InspectorInput>,
    private readonly server: Server,
  ) {
    const followIn = (document?: TextDocument): void => {
      if (document && document === currentEditor()?.document) this.follow();
    };
    this.listeners = Disposable.from(
      window.onDidChangeTextEditorSelection(({ textEditor }) => followIn(textEditor.document)),
      window.onDidChangeActiveTextEditor((editor) => followIn(editor?.document)),
      workspace.onDidChangeTextDocument(({ document }) => followIn(document)),
      panel.webviewPanel.onDidChangeViewState(() => {
        if (this.isBehind) this.follow();
      }),
    );
  }

  follow(): void {
    const move = ++this.moves;
    const { input } = this.panel;
    clearTimeout(this.timer);
    this.isBehind = !this.panel.webviewPanel.visible;
    if (this.isBehind || input.isPinned) return;
    // Nobody asked for this request, so its failure is only logged: the next move tries again.
    const log = (error: unknown): void => this.server.log('Following the cursor', error);
    this.timer = setTimeout(() => void this.show(move, input).catch(log), SETTLING_MILLISECONDS);
  }

  dispose(): void {
    this.moves++;
    clearTimeout(this.timer);
    this.listeners.dispose();
  }

  private async show(move: number, input: InspectorInput): Promise<void> {
    const editor = currentEditor();
    if (!editor) return;
    const { uri } = editor.document;
    const snapshot =
      (await snapshotAt(this.server, uri, editor.selection.active)) ??
      (await this.revalued(uri, input.function));
    // A command that gave the panel another function in the meantime has the last word.
    if (!snapshot || move !== this.moves || input !== this.panel.input) return;
    this.panel.setInput({ function: snapshot, isPinned: false });
  }

  /** The same function with the probabilities that it now has in this file, as while one of them is being edited. */
  private async revalued(uri: Uri, shown: FunctionSnapshot): Promise<FunctionSnapshot | undefined> {
    const now = await this.server.call('mbf/snapshot', { uri: uri.toString(), name: shown.label });
    return now?.text === shown.text && now.probabilities !== shown.probabilities ? now : undefined;
  }
}
