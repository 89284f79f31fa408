import { parentPort, workerData } from "node:worker_threads";
import { type Reply, type Request, requestSchema } from "../protocol.ts";
import type { Engine } from "../runtime.ts";
import { engines } from "../runtimes/engines.ts";

const heartbeats: Int32Array = workerData.heartbeats;
const heartbeat = (): void => void Atomics.add(heartbeats, 0, 1);
const started = new Map<string, Engine>();

function engineFor(runtime: string): Engine {
  const engine =
    started.get(runtime) ?? engines[runtime]({ folder: __dirname, codeCache: workerData.codeCache, heartbeat });
  started.set(runtime, engine);
  return engine;
}

engineFor(Object.keys(engines)[0]);
heartbeat();

async function answer(request: Request): Promise<Reply> {
  const engine = engineFor(request.runtime);
  switch (request.type) {
    case "compile":
      return { type: "compile", files: engine.compile(request.files, request.language) };
    case "check-types":
      return { type: "check-types", diagnostics: engine.checkTypes(request.files, request.language) };
    case "run":
      if (request.wipe) for (const each of started.values()) each.wipe(request.wipe.memoryMegabytes);
      return { type: "run", batches: await engine.run(request) };
  }
}

parentPort?.on("message", async (json: string) => {
  let reply: Reply;
  try {
    reply = await answer(requestSchema.parse(JSON.parse(json)));
  } catch (error) {
    reply = { type: "fault", message: error instanceof Error ? String(error.stack) : String(error) };
  }
  parentPort?.postMessage(JSON.stringify(reply));
});
