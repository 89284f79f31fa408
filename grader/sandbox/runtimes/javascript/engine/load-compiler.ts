import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readSealed } from "../../../../base/seal.ts";

import { guestGlobals } from "../editor-files.ts";

export type Compiler = typeof import("../compile/compiler.ts");

export interface LoadedCompiler {
  compiler: Compiler;
  library: ReturnType<Compiler["parseLibrary"]>;
  script: Script;
}

/** `require`, with a code cache. V8 ignores one that does not fit, but crashes on a damaged one, hence the seal. */
export function loadCompiler(folder: string, codeCache?: string): LoadedCompiler {
  const filename = join(folder, "compiler.cjs");
  const bytes = readFileSync(filename);
  const source = `(function(module,require,__filename,__dirname){${bytes.toString(isAscii(bytes) ? "latin1" : "utf8")}\n})`;
  const script = new Script(source, {
    filename,
    cachedData: codeCache === undefined ? undefined : readSealed(codeCache),
  });
  const module = { exports: {} };
  script.runInThisContext()(module, require, filename, folder);
  const compiler = module.exports as Compiler;
  const library = compiler.parseLibrary(readFileSync(join(folder, "library.txt"), "utf8") + guestGlobals);
  return { compiler, library, script };
}
