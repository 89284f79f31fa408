import threads from "node:worker_threads";
import type { Answer, Envelope } from "../protocol.ts";
import type { Engine } from "../runtime.ts";
import { engines } from "../runtimes/engines.ts";
import { forbidThreads } from "./forbid-threads.ts";
import { Gauges } from "./gauges.ts";
import { readLine, writeLine } from "./pipes.ts";

forbidThreads();

const { codeCache } = threads.workerData;
const gauges = new Gauges(threads.workerData.gauges);
const heartbeat = (part?: number): void => gauges.nextPart(part);
const started = new Map<string, Engine>();

function engineFor(runtime: string): Engine {
  const engine = started.get(runtime) ?? engines[runtime]({ folder: __dirname, codeCache, heartbeat });
  started.set(runtime, engine);
  return engine;
}

async function answer({ request, allowance, wipe }: Envelope): Promise<Answer> {
  const engine = engineFor(request.runtime);
  gauges.begin(allowance);
  if (wipe) for (const each of started.values()) each.wipe();
  switch (request.type) {
    case "compile":
      return { type: "compile", files: engine.compile(request.files, request.language, request.first) };
    case "check-types":
      return { type: "check-types", diagnostics: engine.checkTypes(request.files, request.language) };
    case "run":
      return { type: "run", batches: await engine.run(request, allowance.memoryMegabytes) };
  }
}

async function serve(): Promise<void> {
  engineFor(Object.keys(engines)[0]);
  for (let line = readLine(); line !== undefined; line = readLine()) {
    const answered = await answer(JSON.parse(line)).catch(
      (error): Answer => ({ type: "fault", message: error instanceof Error ? String(error.stack) : String(error) }),
    );
    const reply = JSON.stringify({ ...answered, ...gauges.usage() });
    if (gauges.claimAnswer()) writeLine(reply);
  }
}

void serve();
