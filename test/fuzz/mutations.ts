import fc from 'fast-check';

const AWKWARD = [
  ...'\n\r\t \0\x1a"\'\\#,;-01\u00a0\u200b\u200d\u2028\ufeff\u0304é𝑥\ud800',
  ...['\r\n', '-1', '1e9', '4294967296', '9'.repeat(30), '__proto__', 'constructor', 'true', 'x1', 'or'],
];

/** One of the samples after a few slips. What goes in is one of `tokens`, an awkward text, or a part of a sample. */
export function damaged(samples, tokens) {
  const place = fc.noBias(fc.nat(10_000));
  const part = fc
    .tuple(fc.constantFrom(...samples), place, fc.nat(60))
    .map(([sample, at, length]) => sample.slice(at % sample.length).slice(0, length));
  const inserted = fc.oneof(fc.constant(''), fc.constantFrom(...tokens), fc.constantFrom(...AWKWARD), part);
  const slip = fc.tuple(
    // Slips of whole words and lines get past a lexer, to the rules behind it.
    fc.constantFrom(/(?:)/, /\b/, /^/m),
    place,
    fc.constantFrom(0, 0, 0, 1, 1, 1, 2, 5, Infinity),
    inserted,
  );
  return fc.tuple(fc.constantFrom(...samples), fc.array(slip, { maxLength: 4 })).map(([sample, slips]) =>
    slips.reduce((text, [unit, at, length, insertion]) => {
      const units = text.split(unit);
      return units.toSpliced(at % (units.length + 1), length, insertion).join('');
    }, sample),
  );
}
