import type { Area } from '../area';
import { copyLatex } from './copy-latex';
import { exportFunction } from './export';
import { importFiles } from './import';

export const conversion: Area = {
  commands: { 'mbf.import': importFiles, 'mbf.export': exportFunction, 'mbf.copyLatex': copyLatex },
};
