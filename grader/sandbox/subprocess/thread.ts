// The thread that compiles and runs. It has a stack large enough for QuickJS to meet its own limit first.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { type Reply, type Request, requestSchema } from "../protocol.ts";
import { loadCompiler } from "../runtimes/javascript/engine/load-compiler.ts";
import { QuickJs } from "../runtimes/javascript/engine/quickjs.ts";
import { tuneV8 } from "../runtimes/javascript/engine/tune-v8.ts";

tuneV8();
const heartbeats: Int32Array = workerData.heartbeats;
const heartbeat = (): void => void Atomics.add(heartbeats, 0, 1);
const engine = new QuickJs(
  {
    wasm: new WebAssembly.Module(readFileSync(join(__dirname, "quickjs.wasm"))),
    guestSource: readFileSync(join(__dirname, "guest.js"), "utf8"),
  },
  heartbeat,
);

const { compiler } = loadCompiler(workerData.codeCache);
heartbeat();

async function answer(request: Request): Promise<Reply> {
  switch (request.type) {
    case "compile":
      return { type: "compile", files: compiler.compileFiles(request.files, request.language) };
    case "check-types":
      return { type: "check-types", diagnostics: compiler.checkTypes(request.files, request.language) };
    case "run":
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
