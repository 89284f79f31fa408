import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Engine, EngineHost } from "../../../runtime.ts";
import { loadCompiler } from "./load-compiler.ts";
import { QuickJs } from "./quickjs.ts";
import { tuneV8 } from "./tune-v8.ts";

export function startJavaScript({ folder, codeCache, heartbeat }: EngineHost): Engine {
  tuneV8();
  const files = {
    wasm: new WebAssembly.Module(readFileSync(join(folder, "quickjs.wasm"))),
    guestSource: readFileSync(join(folder, "guest.js"), "utf8"),
  };
  const quickjs = new QuickJs(files, () => heartbeat());
  const { compiler, library } = loadCompiler(folder, codeCache);
  return {
    compile: (sources, language, first) => compiler.compileFiles(sources, language, { first, onFile: heartbeat }),
    checkTypes: (sources, language) => compiler.checkTypes(library, sources, language, heartbeat),
    run: (request, memoryMegabytes) => quickjs.run(request, memoryMegabytes),
    wipe: () => quickjs.wipe(),
  };
}
