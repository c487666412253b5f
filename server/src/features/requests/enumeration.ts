import type { Handlers } from './handler';
import type { EnumerationRequests } from '../../protocol';

export const enumerationHandlers: Handlers<EnumerationRequests> = {};
