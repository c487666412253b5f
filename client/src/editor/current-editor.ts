import { window, type Disposable, type TextDocument, type TextEditor } from 'vscode';

let latest: TextEditor | undefined;

function isMbf(document: TextDocument): boolean {
  return document.languageId === 'mbf' && !document.isClosed;
}

export function trackEditors(): Disposable {
  const remember = (editor: TextEditor | undefined): void => {
    if (editor && isMbf(editor.document)) latest = editor;
  };
  remember(window.activeTextEditor);
  return window.onDidChangeActiveTextEditor(remember);
}

/** The .mbf editor that the person means, also while a view has the focus or covers it. */
export function currentEditor(): TextEditor | undefined {
  const visible = window.visibleTextEditors;
  return [window.activeTextEditor, visible.find((editor) => editor === latest), ...visible, latest].find(
    (editor) => editor && isMbf(editor.document),
  );
}
