import { skipGap, tokenAfter, type Gap, type Token } from './lexer';

/** The lexer on one text. It notes how far it has looked, which tells what a later edit can have changed. */
export class Scanner {
  /** No pattern has looked past the end of the line that this offset is in. */
  reach = 0;

  constructor(readonly text: string) {}

  tokenAfter(offset: number): Token {
    const token = tokenAfter(this.text, offset);
    this.reach = Math.max(this.reach, token.end);
    return token;
  }

  skipGap(offset: number): { start: number; gap: Gap } {
    const next = skipGap(this.text, offset);
    this.reach = Math.max(this.reach, next.start);
    return next;
  }
}
