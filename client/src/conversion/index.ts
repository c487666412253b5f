import type { Area } from '../area';
import { copyLatex } from './copy-latex';
import { exportFunction } from './export';
import { importFile } from './import';

export const conversion: Area = {
  commands: { 'mbf.import': importFile, 'mbf.export': exportFunction, 'mbf.copyLatex': copyLatex },
};
