import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";

const installed = spawnSync("redis-server", ["--version"]).status === 0;

/** For `describe.skipIf`. Never set in CI, where `startRedis` fails instead. */
export const skipRedisTests = !installed && !process.env.CI;

if (skipRedisTests) console.warn("Skipping the queue tests: redis-server is not on the PATH.");

/** A loopback port that was free a moment ago. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A server that keeps nothing on disk. Gives a function that kills it. */
export async function startRedis(port, password) {
  const server = spawn("redis-server", [
    "--bind",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--save",
    "",
    "--requirepass",
    password,
  ]);
  const closed = once(server, "close");
  const kill = async () => {
    server.kill("SIGKILL");
    await closed;
  };
  onTestFinished(kill);
  let log = "";
  await Promise.race([
    new Promise((ready) => {
      server.stdout.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Ready to accept")) ready();
      });
    }),
    closed.then(() => Promise.reject(new Error(`redis-server ended:\n${log}`))),
  ]);
  return kill;
}
