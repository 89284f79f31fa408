// Starts one sandbox subprocess: no environment, and no right but to read its own code.
import { join } from "node:path";
import { execa } from "execa";
import { codeCache } from "./code-cache.ts";
import { sandboxFolder } from "./folder.ts";
import { limits } from "./limits.ts";
import { type Reply, replySchema } from "./protocol.ts";

function permissionFlags(...readable: string[]): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  const reads = readable.map((path) => `--allow-fs-read=${path}`);
  return [stable ? "--permission" : "--experimental-permission", ...reads, "--allow-worker"];
}

export interface Subprocess {
  readonly pid?: number;
  readonly alive: boolean;
  /** One request at a time. Rejects if the subprocess dies without answering. */
  send(json: string, seconds: number): Promise<Reply>;
  end(): Promise<void>;
}

export function startSubprocess(): Subprocess {
  const folder = sandboxFolder();
  const cache = [codeCache(folder) ?? []].flat();
  const args = [...permissionFlags(folder, ...cache), "--no-warnings", join(folder, "process.cjs"), ...cache];
  const child = execa(process.execPath, args, {
    cwd: folder,
    env: { TZ: "UTC" },
    extendEnv: false,
    stdin: "ignore",
    stdout: "ignore",
    ipc: true,
    serialization: "json",
    buffer: { stderr: true, ipc: false },
    reject: false,
    // The subprocess ends itself when its channel closes, which also covers a grader killed outright.
    cleanup: false,
  });
  let alive = true;
  let pending: { resolve(json: unknown): void; reject(error: Error): void } | undefined;
  child.on("message", (json) => pending?.resolve(json));
  const ended = child.then(({ shortMessage, stderr }) => {
    alive = false;
    pending?.reject(new Error(`The sandbox ended without answering. ${shortMessage ?? ""}\n${stderr.slice(-1000)}`));
  });

  async function end(): Promise<void> {
    alive = false;
    child.kill("SIGKILL");
    await ended;
  }

  async function send(json: string, seconds: number): Promise<Reply> {
    const backstop = setTimeout(end, limits.silenceSeconds * 1000);
    try {
      const answer = await new Promise((resolve, reject) => {
        pending = { resolve, reject };
        // A failed write means that the subprocess is ending, which `ended` reports.
        child.sendMessage({ json, seconds }).catch(end);
      });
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
