// What Motif wrote in an output folder. A line is added before each file appears, so that a killed run leaves no
// file that the next one would take for someone else's.
import { appendFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import * as z from "zod";
import { undefinedIfAbsent } from "../../../base/files.ts";

const entrySchema = z.object({
  version: z.literal(1),
  // Listed files get deleted, so a path must stay inside the folder.
  path: z.string().regex(/^(\w[\w.-]*\/)*\w[\w.-]*$/),
  /** Stands for all that the content was made from. */
  key: z.string(),
  hash: z.string(),
  size: z.number(),
  modified: z.number(),
});

export type WrittenFile = z.infer<typeof entrySchema>;

function parseLine(line: string): WrittenFile | undefined {
  try {
    return entrySchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** The line end comes first, to close a line that a full disk cut short. */
export function logLine(entry: WrittenFile): string {
  return `\n${JSON.stringify(entry)}`;
}

export class WriteLog {
  private readonly entries = new Map<string, WrittenFile[]>();

  private constructor(readonly file: string) {}

  static async read(file: string): Promise<WriteLog> {
    const writeLog = new WriteLog(file);
    const text = (await readFile(file, "utf8").catch(undefinedIfAbsent)) ?? "";
    for (const entry of text.split("\n").map(parseLine)) if (entry) writeLog.remember(entry);
    return writeLog;
  }

  paths(): string[] {
    return [...this.entries.keys()];
  }

  /** Newest first. After a killed run, the file on disk may be any of them. */
  versionsOf(path: string): WrittenFile[] {
    return this.entries.get(path) ?? [];
  }

  add(entry: WrittenFile): void {
    appendFileSync(this.file, logLine(entry));
    this.remember(entry);
  }

  private remember(entry: WrittenFile): void {
    this.entries.set(entry.path, [entry, ...this.versionsOf(entry.path)]);
  }
}
