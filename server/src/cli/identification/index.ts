import type { Command } from 'commander';
import { identifyCommand } from './identify';
import { surveyCommand } from './survey';

export const identificationCommands: readonly Command[] = [identifyCommand, surveyCommand];
