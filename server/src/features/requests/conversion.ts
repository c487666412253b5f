import type { Handlers } from './handler';
import type { ConversionRequests } from '../../protocol';

export const conversionHandlers: Handlers<ConversionRequests> = {};
