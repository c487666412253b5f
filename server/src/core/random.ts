/** Park and Miller's generator, from 0 to 1. It always starts alike, so that a run can be repeated. */
export function randomNumbers(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
