import { parentPort, workerData } from 'node:worker_threads';
import { loadServerScript } from '../server-script';

const name = workerData as string;
const script = loadServerScript(`${name}.worker`);
// This listener follows the thread's own, so what the first job has run is compiled by then. A failure to load is
// left unhandled, which tells the parent.
void script.threads[name]().then(() => parentPort?.once('message', script.saveCode));
