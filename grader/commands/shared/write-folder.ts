import type { Language } from "../../base/language.ts";
import { OutputFolder } from "../grade/store/output-folder.ts";
import { explainWriteError } from "./write-errors.ts";

/** Leaves these files in an output folder. Gives a warning for each that had been edited, and is kept aside. */
export async function writeFolder(out: string, files: Record<string, string>, language: Language): Promise<string[]> {
  let folder: OutputFolder | undefined;
  try {
    folder = await OutputFolder.open(out, language);
    await folder.claim(Object.keys(files));
    for (const [name, text] of Object.entries(files)) await folder.writeReady(name, text);
    await folder.removeOutdated();
    return folder.setAsideWarnings();
  } catch (error) {
    throw explainWriteError(error, out, language);
  } finally {
    folder?.close();
  }
}
