import type { Area } from '../area';
import { inspect } from './inspect';
import { inspectorView } from './inspector-view';

export const inspection: Area = { commands: { 'mbf.inspect': inspect }, views: [inspectorView] };
