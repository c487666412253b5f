import type { Area } from '../area';

export const enumeration: Area = { commands: {} };
