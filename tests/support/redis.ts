import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./files.ts";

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
export async function startRedis(port, password, ...settings) {
  const server = spawn("redis-server", [
    "--bind",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--save",
    "",
    "--requirepass",
    password,
    ...settings,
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

/** A certificate for localhost and 127.0.0.1. A command trusts it when NODE_EXTRA_CA_CERTS is `file`. */
export function selfSigned() {
  const folder = scratchFolder();
  const request = "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost -addext";
  execFileSync("openssl", [...request.split(" "), "subjectAltName=DNS:localhost,IP:127.0.0.1"], {
    cwd: folder,
    stdio: "ignore",
  });
  const file = join(folder, "cert.pem");
  return { file, cert: readFileSync(file), key: readFileSync(join(folder, "key.pem")) };
}

/**
 * Stands before the Redis at `target`, speaking TLS if it has a certificate. It records what passes, and the SNI of each
 * connection. While `cut` is set, it drops everything and closes nothing, as a lost network does.
 */
export async function startRelay(target, certificate = undefined) {
  const relay = { port: 0, cut: false, names: [], toRedis: "", fromRedis: "" };
  const sockets = [];
  const pass = (from, to, record) => {
    sockets.push(from);
    from.on("error", () => {});
    from.on("close", () => relay.cut || to.end());
    from.on("data", (chunk) => {
      if (relay.cut) return;
      relay[record] += chunk.toString("latin1");
      to.write(chunk);
    });
  };
  const accept = (client) => {
    const redis = connect(target, "127.0.0.1");
    relay.names.push(client.servername);
    pass(client, redis, "toRedis");
    pass(redis, client, "fromRedis");
  };
  const server = certificate ? createTlsServer(certificate, accept) : createServer(accept);
  await once(server.listen(0, "127.0.0.1"), "listening");
  relay.port = server.address().port;
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return relay;
}
