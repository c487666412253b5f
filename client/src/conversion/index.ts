import type { Area } from '../area';

export const conversion: Area = { commands: {} };
