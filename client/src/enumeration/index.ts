import type { Area } from '../area';
import { count, countView } from './count';
import { generate, generateView } from './generate';

export const enumeration: Area = {
  commands: { 'mbf.generate': generate, 'mbf.count': count },
  views: [generateView, countView],
};
