import { runtimeOf } from "../sandbox/runtimes/index.ts";
import { Allowance } from "./allowance.ts";
import { inMebibytes, limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { checkSize, readSourceText } from "./source-text.ts";
import type { FileItem } from "./tree.ts";

const noRoom = localized((m) => m.noRoom(limits.sourceFiles, inMebibytes(limits.totalSourceBytes), limits.imports));

/** Reads source files for as long as they fit in one student's limits. */
export class SourceReader {
  private readonly files = new Allowance(limits.sourceFiles, noRoom);
  private readonly bytes = new Allowance(limits.totalSourceBytes, noRoom);
  private readonly imports = new Allowance(limits.imports, noRoom);

  async read(file: FileItem): Promise<{ text: string; specifiers: string[] }> {
    checkSize(file.size());
    this.bytes.spend(file.size());
    this.files.spend(1);
    const text = await readSourceText(file);
    const specifiers = runtimeOf(file.name).files.specifiers(text);
    this.imports.spend(specifiers.length);
    return { text, specifiers };
  }
}
