import { Uri, type Webview } from 'vscode';

/** The page holds no user's text: that arrives in messages, and is rendered as text. */
export function pageHtml(webview: Webview, folder: Uri, name: string): string {
  const nonce = crypto.randomUUID();
  const address = (extension: string): string =>
    webview.asWebviewUri(Uri.joinPath(folder, `${name}.view.${extension}`)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; font-src ${webview.cspSource}`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>MBF ${name}</title>
    <link rel="stylesheet" href="${address('css')}">
  </head>
  <body><script nonce="${nonce}" src="${address('js')}"></script></body>
</html>`;
}
