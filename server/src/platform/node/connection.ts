import { createConnection } from 'vscode-languageserver/node';
import type { Connect } from '../platform';
import { collectGarbageAtRest } from './garbage';

/** The process's arguments name the transport. */
export const connect: Connect = (options) => {
  collectGarbageAtRest();
  return createConnection(options);
};
