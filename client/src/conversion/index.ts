import type { Area } from '../area';
import { copyLatex } from './copy-latex';
import { exportFunction } from './export';
import { fitRule } from './fit';
import { importFiles } from './import';

export const conversion: Area = {
  commands: {
    'mbf.import': importFiles,
    'mbf.fit': fitRule,
    'mbf.export': exportFunction,
    'mbf.copyLatex': copyLatex,
  },
};
