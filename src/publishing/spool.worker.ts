import { parentPort } from 'node:worker_threads';
import { DatasetError } from '../rinf-xml';
import { VersionSpool } from '../store/version-spool';
import { readIdentified } from './read-identified';
import type { SpoolJob, SpoolMessage } from './spooler';

const port = parentPort!;
const send = (message: SpoolMessage): void => port.postMessage(message);

port.on('message', async ({ path, name, folder }: SpoolJob) => {
  try {
    const { memberState, consumer } = await readIdentified(path, () => new VersionSpool(folder), {
      name,
      onProgress: (progress) => send({ progress }),
    });
    send({ outcome: { spooled: consumer.finish(memberState) } });
  } catch (error) {
    if (!(error instanceof DatasetError)) throw error;
    const { rule, reason, line, column } = error;
    send({ outcome: { refusal: { rule, message: reason, line, column } } });
  }
});
