import type { Area } from '../area';

export const inspection: Area = { commands: {} };
