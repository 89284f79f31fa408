import type { CompiledFile } from "./protocol.ts";

/** Stands for a file that cannot run. */
export function uncompiled(error: NonNullable<CompiledFile["error"]>): CompiledFile {
  const nothing = { plain: "", traced: "", lines: [], specifiers: [], literals: [], declared: [], empty: false };
  return { path: error.file, error, ...nothing };
}
