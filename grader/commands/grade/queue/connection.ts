import type { Redis } from "ioredis";
import { describeError, UsageError } from "../../../base/errors.ts";
import { parseRedisUrl } from "./redis-url.ts";
import { within } from "./within.ts";

export interface Connection {
  bullmq: typeof import("bullmq");
  redis: Redis;
  /** The URL without its credentials: the only form that may be printed. */
  address: string;
  /** Why the connection is down, if it is. A command that fails for that reason does not say. */
  whyDown(): unknown;
}

const connectSeconds = 10;
/** Longer than BullMQ ever blocks, since its blocking connection is a copy of this one, with all its options. */
const silentSocketMilliseconds = 20_000;

async function importLibraries(): Promise<[typeof import("bullmq"), typeof import("ioredis")]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    throw new UsageError("--queue needs a full install of Motif; a student kit has no queue.", { cause: error });
  }
}

/** Redis quotes the arguments of a command that it does not know, and they may be the password. */
export function describeRedisError(error: unknown): string {
  const text = describeError(error).replace(/, with args beginning with.*/s, "");
  return text.trim() || "the connection was refused";
}

function isRefusedDatabase(error: Error & { command?: { name: string } }): boolean {
  return error.command?.name === "select";
}

/** Fails at once if Redis cannot be reached. Later outages are retried; with `waits`, commands wait for their end. */
export async function connect(url: string, waits: boolean): Promise<Connection> {
  const { address, options } = parseRedisUrl(url);
  const [bullmq, ioredis] = await importLibraries();
  let connected = false;
  let cause: unknown;
  let fresh = true;
  const redis = new ioredis.Redis({
    ...options,
    lazyConnect: true,
    enableOfflineQueue: waits,
    maxRetriesPerRequest: waits ? null : 0,
    socketTimeout: silentSocketMilliseconds,
    disconnectTimeout: 500,
    retryStrategy: () => (connected ? 500 : null),
  });
  redis.on("connecting", () => {
    fresh = true;
  });
  redis.on("ready", () => {
    cause = undefined;
  });
  redis.on("error", (error) => {
    // The errors that follow a refusal are only its effects.
    if (fresh) cause = error;
    fresh = false;
    // Left alone, ioredis would carry on in database 0.
    if (isRefusedDatabase(error)) redis.disconnect(connected);
  });
  try {
    await within(connectSeconds, redis.connect());
  } catch (error) {
    redis.disconnect();
    throw new UsageError(`cannot use Redis at ${address}: ${describeRedisError(cause ?? error)}`);
  }
  connected = true;
  return { bullmq, redis, address, whyDown: () => cause };
}
