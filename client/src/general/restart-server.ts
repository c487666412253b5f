import type { Services } from '../area';

export async function restartServer({ server }: Services): Promise<void> {
  await server.stop();
  await server.start();
}
