import { Range, ViewColumn, window, workspace, WorkspaceEdit, type TextEditor } from 'vscode';
import { currentEditor } from './current-editor';
import { withFreshNames } from './fresh-names';

export async function openUntitled(content: string, viewColumn = ViewColumn.Active): Promise<TextEditor> {
  return window.showTextDocument(await workspace.openTextDocument({ language: 'mbf', content }), viewColumn);
}

/** Adds a definition at the end of the current .mbf file, where it cannot split a statement, or to a new file. */
export async function insertDefinition(definition: string): Promise<void> {
  const lines = `${definition.trimEnd()}\n`;
  const editor = currentEditor();
  if (!editor) {
    await openUntitled(lines, ViewColumn.Beside);
    return;
  }
  const { document } = editor;
  const file = document.getText();
  const start = document.positionAt(file.length);
  // A blank line ends any run of lines above.
  const gap = file.trim() === '' ? '' : start.character === 0 ? '\n' : '\n\n';
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, start, gap + withFreshNames(lines, file));
  if (!(await workspace.applyEdit(edit))) throw new Error(`${document.fileName} cannot be edited.`);

  await window.showTextDocument(document, {
    viewColumn: window.visibleTextEditors.includes(editor) ? editor.viewColumn : ViewColumn.Beside,
    preserveFocus: true,
    selection: new Range(start.line + gap.length, 0, document.lineCount - 1, 0),
  });
}
