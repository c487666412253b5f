import { workerData } from 'node:worker_threads';
import { loadScript } from '../scripts';

const name = workerData as string;
const { exports: server, saveCode } = loadScript('server', name);
// After a reply, the parent may end this thread at any moment.
server.beforeEachReply(saveCode);
// A failure to load is left unhandled, which tells the parent.
void server.roles[name]();
