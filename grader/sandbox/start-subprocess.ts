// Starts one sandbox subprocess: no environment, and no right but to read its own code.
import { join } from "node:path";
import { execa } from "execa";
import { codeCachePath, ensureCodeCache } from "./code-cache.ts";
import { sandboxFolder } from "./folder.ts";
import { limits } from "./limits.ts";
import type { Reply } from "./protocol.ts";

const newline = 10;

function permissionFlags(...readable: string[]): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  const reads = readable.map((path) => `--allow-fs-read=${path}`);
  return [stable ? "--permission" : "--experimental-permission", ...reads, "--allow-worker"];
}

export interface Subprocess {
  readonly pid?: number;
  readonly alive: boolean;
  /** One request at a time. Rejects if the subprocess dies without answering. */
  send(json: string): Promise<Reply>;
  end(): Promise<void>;
}

export function startSubprocess(): Subprocess {
  const folder = sandboxFolder();
  const cache = [codeCachePath() ?? []].flat();
  // Every core has a sandbox, so more helper threads in each would only compete.
  const args = [
    ...permissionFlags(folder, ...cache),
    "--no-warnings",
    "--v8-pool-size=1",
    join(folder, "process.cjs"),
    ...cache,
  ];
  const child = execa(process.execPath, args, {
    cwd: folder,
    env: { TZ: "UTC" },
    extendEnv: false,
    ipc: true,
    serialization: "json",
    buffer: { stdout: false, stderr: true, ipc: false },
    reject: false,
    // The subprocess ends itself when its channel closes, which also covers a grader killed outright.
    cleanup: false,
  });
  ensureCodeCache(folder);
  // Its library loads while the subprocess starts.
  const replies = import("./replies.ts");
  let alive = true;
  let pending: { resolve(json: unknown): void; reject(error: Error): void } | undefined;
  let received: Buffer[] = [];
  child.stdout.on("data", (chunk: Buffer) => {
    received.push(chunk);
    if (chunk[chunk.length - 1] !== newline) return;
    pending?.resolve(Buffer.concat(received).toString());
    received = [];
  });
  // Only the watchdog speaks here, as it ends the subprocess.
  child.on("message", (json) => {
    alive = false;
    pending?.resolve(json);
  });
  const ended = child.then(({ shortMessage, stderr }) => {
    alive = false;
    pending?.reject(new Error(`The sandbox ended without answering. ${shortMessage ?? ""}\n${stderr.slice(-1000)}`));
  });

  async function end(): Promise<void> {
    alive = false;
    child.kill("SIGKILL");
    await ended;
  }

  async function send(json: string): Promise<Reply> {
    const backstop = setTimeout(end, limits.silenceSeconds * 1000);
    try {
      const answer = await new Promise((resolve, reject) => {
        pending = { resolve, reject };
        // A failed write means that the subprocess is ending, which `ended` reports.
        child.stdin.write(`${json}\n`, (error) => error && end());
      });
      const { replySchema } = await replies;
      return replySchema.parse(JSON.parse(String(answer)));
    } finally {
      clearTimeout(backstop);
      pending = undefined;
    }
  }

  return {
    pid: child.pid,
    get alive(): boolean {
      return alive;
    },
    send,
    end,
  };
}
