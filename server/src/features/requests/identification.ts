import type { Handlers } from './handler';
import type { IdentificationRequests } from '../../protocol';

export const identificationHandlers: Handlers<IdentificationRequests> = {};
