import type { Redis } from "ioredis";
import { describeError, UsageError } from "../../../base/errors.ts";

export interface Connection {
  bullmq: typeof import("bullmq");
  redis: Redis;
  /** The URL without its credentials: the only form that may be printed. */
  address: string;
}

function addressOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // A password with a stray / or # would be read as the host, and printed.
  if (
    !parsed ||
    !/^rediss?:$/.test(parsed.protocol) ||
    !parsed.host ||
    !/^(\/\d*)?$/.test(parsed.pathname + parsed.search + parsed.hash)
  ) {
    throw new UsageError(
      "--queue must look like redis://[user:password@]host[:port][/database], with the password's special characters percent-encoded.",
    );
  }
  return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
}

async function importLibraries(): Promise<[typeof import("bullmq"), typeof import("ioredis")]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    throw new UsageError("--queue needs a full install of Motif; a student kit has no queue.", { cause: error });
  }
}

/** Fails at once if Redis cannot be reached. Later outages are retried; with `waits`, commands wait for their end. */
export async function connect(url: string, waits: boolean): Promise<Connection> {
  const address = addressOf(url);
  const [bullmq, ioredis] = await importLibraries();
  let connected = false;
  let cause: unknown;
  const redis = new ioredis.Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: waits,
    maxRetriesPerRequest: waits ? null : 0,
    commandTimeout: waits ? undefined : 20_000,
    retryStrategy: () => (connected ? 500 : null),
  });
  redis.on("error", (error) => {
    cause ??= error;
  });
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    throw new UsageError(
      `cannot use Redis at ${address}: ${describeError(cause ?? error) || "the connection was refused"}`,
    );
  }
  connected = true;
  return { bullmq, redis, address };
}
