import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { motifIn } from "../../support/command.ts";

export async function handout(folder: string, ...args: string[]): Promise<string> {
  const { exitCode, stdout, stderr } = await motifIn(tmpdir(), "handout", folder, ...args);
  if (exitCode !== 0) throw new Error(stderr);
  return stdout;
}

/** Runs the kit's own copy of the grader. */
export function motifOf(kit: string, ...args: string[]) {
  return execa(process.execPath, [join(kit, ".motif", "dist", "motif.js"), ...args], { cwd: kit, reject: false });
}
