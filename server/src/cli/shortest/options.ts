import { Option } from 'commander';
import { DEFAULT_MILLISECONDS } from '../../library/reports';
import { seconds } from '../arguments';

export function searchTimeoutOption(): Option {
  return new Option(
    '--timeout <seconds>',
    'search this long for a shorter form, and then give the best found',
  )
    .argParser(seconds)
    .default(DEFAULT_MILLISECONDS / 1000);
}
