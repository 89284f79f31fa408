// Where the manual marks are: the file given to --manual, else the form in the output folder.
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { digest } from "../../base/digest.ts";
import type { Results } from "../../judge/result.ts";
import { manualFile, manualForm } from "../../marks/manual-form.ts";
import { gradeMessages } from "./messages.ts";
import type { OutputFolder } from "./store/output-folder.ts";

export function findManualForm(out: string): string | undefined {
  return [join(out, manualFile)].find((form) => existsSync(form));
}

/** Leaves the teacher a form to fill in, unless they have a file of their own. */
export async function settleManualFile(
  folder: OutputFolder,
  used: string | undefined,
  results: Results,
): Promise<{ usesForm: boolean; warnings: string[] }> {
  if (used === undefined || relative(folder.root, used) === manualFile) {
    const form = manualForm(results);
    await folder.offer(manualFile, digest(form), () => form);
    return { usesForm: true, warnings: [] };
  }
  const ignored = gradeMessages[results.language].formIgnored(join(folder.root, manualFile), used);
  return { usesForm: false, warnings: (await folder.holdsOthersWork(manualFile)) ? [ignored] : [] };
}
