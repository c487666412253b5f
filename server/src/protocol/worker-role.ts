/** In a browser, the first message to a worker that runs the server's script. */
export interface WorkerRole {
  /** `server`, or the name of a `*.worker.ts` file. */
  readonly name: string;
  /** The script's own address, from which it starts further workers. */
  readonly script: string;
}
