import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import type { Connect } from '../platform';

/** The server is a worker, whose global scope is its port. */
export const connect: Connect = (options) =>
  createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self), options);
