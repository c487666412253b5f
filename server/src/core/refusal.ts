/** A request that cannot be served. Its message is for the person, and says what is allowed. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';
}
