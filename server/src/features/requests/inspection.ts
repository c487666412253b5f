import { Inspectors } from '../../jobs/inspection/inspectors';
import type { InspectionRequests, MeasureRequests } from '../../protocol';
import type { Handlers } from './handler';

const inspectors = new Inspectors();

export const inspectionHandlers: Handlers<InspectionRequests & MeasureRequests> = {
  'mbf/inspect': (params, context) => inspectors.inspect(params, context),
  'mbf/terms': (params, context) => inspectors.ask('page', params, context),
  'mbf/minimize': (params, context) => inspectors.ask('minimize', params, context),
  'mbf/risk': (params, context) => inspectors.ask('risk', params, context),
  'mbf/likeliest': (params, context) => inspectors.ask('likeliest', params, context),
  'mbf/power': (params, context) => inspectors.ask('power', params, context),
};
