import type { Area } from '../area';

export const identification: Area = { commands: {} };
