// Whether a worker can serve a class. BullMQ's getWorkers() lists the connections of every database, and those of
// frozen or unplugged machines too. So workers keep a short-lived key alive, and the list only explains its absence.
import type { Queue } from "bullmq";
import type { Connection } from "./connection.ts";
import { type Identity, keyOf, workerName } from "./job.ts";

export const heartbeatMilliseconds = 1000;
const aliveSeconds = 10;

export async function announceWorker({ redis }: Connection, identity: Identity): Promise<void> {
  await redis.set(keyOf("alive", workerName(identity)), "", "EX", aliveSeconds);
}

/** Undefined if a suitable worker is there. `refusal` is the last reason that a worker gave. */
export async function whyNoWorker(
  { redis, address }: Connection,
  queue: Pick<Queue, "getWorkers">,
  identity: Identity,
  refusal = "each has another course or version",
): Promise<string | undefined> {
  const name = workerName(identity);
  if (await redis.exists(keyOf("alive", name))) return undefined;
  // Some servers forbid CLIENT LIST.
  const workers = (await queue.getWorkers().catch(() => [])).filter(({ rawname }) => rawname);
  const suitable = workers.filter(({ rawname }) => rawname.endsWith(name));
  const database = `${redis.options.db}`;
  if (suitable.some(({ db }) => db === database)) return `the workers at ${address} are connected, but do not respond.`;
  if (suitable.length === 0 && workers.some(({ db }) => db === database))
    return `no worker at ${address} can grade this class: ${refusal}.`;
  const elsewhere = suitable.at(0) ?? workers.at(0);
  return elsewhere
    ? `no worker for this class is on database ${database} of ${address}, but a worker is on database ${elsewhere.db}; give both commands the same --queue.`
    : `no worker is connected to ${address}; start one with "motif worker --queue …".`;
}
