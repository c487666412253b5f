import type { Area } from '../area';
import { newFile } from './new-file';
import { restartServer } from './restart-server';

export const general: Area = {
  commands: { 'mbf.newFile': newFile, 'mbf.restartServer': restartServer },
};
