import { stderrIsTerminal, stdoutStream, writeDirectly } from './standard-streams';

const CHUNK_CHARACTERS = 1 << 16;

/** Resolves when the system has taken the data, so a slow reader holds the writer back and a buffer can be reused. */
export function write(data: string | Uint8Array): Promise<void> {
  const rest = writeDirectly(data);
  if (rest === undefined) return Promise.resolve();
  return new Promise((resolve) => stdoutStream().write(rest, () => resolve()));
}

export async function writeLines(lines: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    await write(chunk);
    chunk = '';
  }
  await write(chunk);
}

export function writeJson(value: unknown): Promise<void> {
  return write(`${JSON.stringify(value)}\n`);
}

/** Replaces the line of progress, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (stderrIsTerminal()) process.stderr.write(`\r\x1b[K${text}`);
}

export function withProgress<T>(text: string, work: () => T): T {
  showProgress(text);
  try {
    return work();
  } finally {
    showProgress('');
  }
}
