// Node takes some milliseconds to set up `process.stdout` or `process.stderr`, and most runs can do without either.
import { fstatSync, statSync, writeSync } from 'node:fs';
import { reportFailure } from './failure';

const [STDOUT, STDERR] = [1, 2];
/** There a console takes UTF-16, which only the stream gives it, and cannot be told from the null device. */
const IS_WINDOWS = process.platform === 'win32';
/** A pipe holds this much, so no slow reader keeps the thread from its signals and its workers. */
const MAX_DIRECT_BYTES = 1 << 14;

let directBytesLeft = IS_WINDOWS ? 0 : MAX_DIRECT_BYTES;
let stream: NodeJS.WriteStream | undefined;
let isStderrTerminal: boolean | undefined;

/** Once it is in use all output goes through it, to stay in order. */
export function stdoutStream(): NodeJS.WriteStream {
  return (stream ??= process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, as `head` has, is no failure.
    if (error.code !== 'EPIPE') reportFailure(error);
    process.exit();
  }));
}

/** Writes as much as needs no stream, and returns the rest, if there is any. */
export function writeDirectly(data: string | Uint8Array): string | Uint8Array | undefined {
  if (stream || data.length > directBytesLeft) return data;
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    const written = writeSync(STDOUT, bytes);
    directBytesLeft -= written;
    return written < bytes.length ? bytes.subarray(written) : undefined;
  } catch {
    // The stream waits if the pipe is full, and meets and reports any other failure.
    return bytes;
  }
}

function mayBeTerminal(fd: number): boolean {
  if (IS_WINDOWS) return true;
  const stats = fstatSync(fd);
  return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}

export function stderrIsTerminal(): boolean {
  return (isStderrTerminal ??= mayBeTerminal(STDERR) && process.stderr.isTTY);
}
