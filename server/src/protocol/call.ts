/** A custom request. All three parts are JSON, so a count that can pass 2^53 is a string. */
export interface Call<Params, Result, Progress = never> {
  readonly params: Params;
  readonly result: Result;
  readonly progress: Progress;
}

/** A client that wants progress adds this to the params, and gets `$/progress` notifications with the token. */
export interface ProgressParams {
  readonly progressToken?: string;
}
