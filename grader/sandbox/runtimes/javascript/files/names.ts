import { posix } from "node:path";
import type { SourceName } from "../../../runtime.ts";

/** In order of preference: a source comes before what may have been compiled from it. */
export const sourceExtensions = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"];

interface ScriptName extends SourceName {
  /** One of `sourceExtensions`. */
  extension: string;
}

// Editors that hide extensions give `name.ts.txt` and `name.ts.ts`; a second download gives `name.ts (1).txt`.
const sourceName = /^(.+?)(?:(\.[mc]?[tj]s)x?(?:\.[mc]?[tj]s)?(?:( ?\(\d+\)|-\d+)?\.txt)?|\.txt)$/is;

const tooling = /\.(?:d|test|spec|config|course)(?: ?\(\d+\)|-\d+)?$/i;

/** `NAME.JS.txt` has the stem `NAME` and the extension `.js`. Undefined for a file that cannot be code. */
export function splitName(path: string): ScriptName | undefined {
  const parts = sourceName.exec(posix.basename(path));
  if (!parts) return undefined;
  const [, base, written, copy = ""] = parts;
  const stem = base + copy;
  const extension = written?.toLowerCase() ?? ".ts";
  return {
    stem,
    extension,
    plainText: written === undefined,
    tooling: tooling.test(stem),
    maybeCompiled: extension.endsWith("js"),
  };
}
