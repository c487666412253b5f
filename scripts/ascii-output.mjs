import { readFileSync, writeFileSync } from 'node:fs';

const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * An esbuild plugin that escapes what esbuild leaves beyond ASCII: regular expressions, and the raw templates that
 * are made into such. One of those characters makes V8 hold the whole script in two bytes a character.
 */
export const asciiOutput = {
  name: 'ascii-output',
  setup({ initialOptions: { outfile }, onEnd }) {
    onEnd(({ errors }) => {
      if (errors.length === 0)
        writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[\x80-\uffff]/g, escaped));
    });
  },
};
