// Scraps of the notation and of other languages, to make texts of.
import fc from 'fast-check';
import { SPELLINGS } from '../../server/src/notation/operators';

const PIECES = [
  ...Object.values(SPELLINGS).flat(),
  ...'f g a b v ab x1 x_2 x₃ x_{1} ā 𝑥 0 1 01 0011 2 0x 0b 0xE atleast( dual( lut( minT{ maxF{ Σm( assert'.split(
    ' ',
  ),
  ...'( ) ( ) [ ] { } , , ; = = .. " " ^ - ? _ # // \\ $ \\bar{x}_1 \\left( \u200b \u0304 \ufeff \0'.split(
    ' ',
  ),
  ...'And( Or[ maj( ITE( Σ( ΠM( \\sum assign x[0] E2F1 pump und V T return : 0.5 1,000 >> “ \\['.split(' '),
  ...['partial(', 'true:', 'false:', 'open:', 'least(', 'greatest(', '+ d(', '0-1?'],
  ...[' ', ' ', ' ', ' ', '\n', '\n', '\n\n', '\r', '\r\n', '\nf = ', '\ng(a, b) = ', '[1; 1, 1]'],
  ...[
    '\nprobability a = ',
    '\nprobability ',
    '\nmission time = ',
    '\nallow not-monotone',
    'exponential(',
    'time',
    '%',
    'e-3',
    '\ng(a, !b) = ',
  ],
];

export const piece = fc.constantFrom(...PIECES);
