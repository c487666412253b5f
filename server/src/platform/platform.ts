// All that the server needs of the place where it runs. `#platform/NAME` is the file NAME of node/ or of browser/,
// as the build chooses, and exports one of these. Each is a file of its own, so a command loads only what it uses.
import type { Connection, ConnectionOptions } from 'vscode-languageserver';

export type Timer = ReturnType<typeof setTimeout>;

export interface Threads {
  /** How many can run at once. */
  parallelism(): number;
  /** Starts the file `NAME.worker.ts`. */
  start(name: string, listener: ThreadListener): Thread;
  /** Within a thread: sends a message to the one that started it. */
  tellParent(message: unknown): void;
  onParentMessage(listener: (message: unknown) => void): void;
  /** Memory that a busy thread sees change. Undefined where threads share none. */
  sharedMemory(bytes: number): SharedArrayBuffer | undefined;
  /** As `setTimeout`, but the program may end before it is due. */
  setBackgroundTimeout(action: () => void, milliseconds: number): Timer;
}

export interface ThreadListener {
  readonly onMessage: (message: unknown) => void;
  /** The thread did not load, crashed or ended. */
  readonly onLoss: (error: Error) => void;
}

export interface Thread {
  post(message: unknown): void;
  /** Whether the program must wait for this thread before it ends. */
  setAwaited(isAwaited: boolean): void;
  end(): Promise<void>;
}

/** The kernels of server/wasm. */
export type KernelName = 'records' | 'trace' | 'vectors';
export type LoadKernel = (name: KernelName) => WebAssembly.Module;

type Chunk = string | Uint8Array;
/** A producer may fill the same buffer again, so use each chunk before taking the next. */
export type FileContent = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

export interface Appendix {
  /** The file is cut to this many bytes first. */
  readonly cutAt?: number;
  readonly text: string;
}

/** A failure is a `Refusal`. That of `replace` names the file, and the others give only the reason. */
export interface Files {
  /** Undefined for a file that is not there. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** The paths in a folder, the last changed first. A folder that is not there has none. */
  list(folder: string): Promise<string[]>;
  /** Writes a file whole or not at all. */
  replace(path: string, content: FileContent, signal?: AbortSignal): Promise<void>;
  /** Makes the file if it is not there. Resolves once the text is stored for good. */
  append(path: string, appendix: Appendix): Promise<void>;
}

/** Where there are none, each of these is refused, with what to do instead. */
export interface Processes {
  /** The absolute path at which these arrive, each starting from the one before, and the first from home. */
  resolvePath(...paths: string[]): string;
  /** Starts the file `NAME.process.ts`, which outlives this process. */
  start(name: string, listener: ProcessListener): Subprocess;
  /** Ends a command and all that it started. Resolves to the failure, if the system's tool for that fails. */
  endTree(tree: ProcessTree): Promise<Error | undefined>;
}

export interface ProcessListener {
  readonly onMessage: (message: unknown) => void;
  readonly onError: (error: Error) => void;
}

export interface Subprocess {
  readonly ended: Promise<unknown>;
  post(message: object | string): void;
  killAfter(milliseconds: number): void;
}

/** A command that was started with `mark` in its environment and, on POSIX, as the leader of a new session. */
export interface ProcessTree {
  readonly pid: number;
  readonly mark: string;
}

/** Opens the connection to the editor. */
export type Connect = (options: ConnectionOptions) => Connection;
