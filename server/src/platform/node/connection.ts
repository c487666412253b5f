import { createConnection } from 'vscode-languageserver/node';
import type { Connect } from '../platform';

/** The process's arguments name the transport. */
export const connect: Connect = (options) => createConnection(options);
