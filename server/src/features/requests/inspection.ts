import type { Handlers } from './handler';
import type { InspectionRequests } from '../../protocol';

export const inspectionHandlers: Handlers<InspectionRequests> = {};
