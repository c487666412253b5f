import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';

/** Calls the VS Code API of one window, through the extension in driver/. */
export function driverOn(socket) {
  const replies = new EventEmitter();
  const closed = new AbortController();
  socket.on('close', () => closed.abort());
  createInterface(socket)
    .on('error', () => closed.abort())
    .on('line', (line) => {
      const reply = JSON.parse(line);
      replies.emit(String(reply.id), reply);
    });

  let calls = 0;
  return async (action, ...args) => {
    const id = ++calls;
    socket.write(`${JSON.stringify({ id, source: String(action), args })}\n`);
    const [{ result, error }] = await once(replies, String(id), { signal: closed.signal });
    if (error) throw new Error(error);
    return result;
  };
}
