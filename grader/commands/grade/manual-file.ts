// Where the manual marks are. The output folder remembers --manual: a run that leaves it out must not lose them.
import { existsSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { isAbsolute, join, relative } from "node:path";
import { digest } from "../../base/digest.ts";
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import type { Results } from "../../judge/result.ts";
import { manualForm } from "../../marks/manual-form.ts";
import { gradeMessages } from "./messages.ts";
import type { OutputFolder } from "./store/output-folder.ts";

export const manualFile = "manual-marks.csv";

/** Holds a path from the output folder. */
function reminderIn(out: string): string {
  return join(out, ".motif", "manual-path.v1.txt");
}

export function findManualFile({ out, language }: { out: string; language: Language }): string | undefined {
  if (!existsSync(reminderIn(out))) return [join(out, manualFile)].find((form) => existsSync(form));
  const remembered = readFileSync(reminderIn(out), "utf8");
  const path = isAbsolute(remembered) ? remembered : join(out, remembered);
  if (!existsSync(path)) throw new UsageError(gradeMessages[language].manualGone(path));
  return path;
}

/** Remembers the teacher's own file, or else leaves them a form to fill in. */
export async function settleManualFile(
  folder: OutputFolder,
  used: string | undefined,
  results: Results,
): Promise<{ usesForm: boolean; warnings: string[] }> {
  if (used === undefined || relative(folder.root, used) === manualFile) {
    const form = manualForm(results);
    await folder.offer(manualFile, digest(form), () => form);
    await rm(reminderIn(folder.root), { force: true });
    return { usesForm: true, warnings: [] };
  }
  await folder.writeInternal(reminderIn(folder.root), relative(folder.root, used));
  const ignored = gradeMessages[results.language].formIgnored(join(folder.root, manualFile), used);
  return { usesForm: false, warnings: (await folder.holdsOthersWork(manualFile)) ? [ignored] : [] };
}
