// The options of an output folder, in a file that the teacher may read and edit. Its paths start from the folder.
import { readFile } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import * as z from "zod";
import { UsageError } from "../../../base/errors.ts";
import { readJsonFile } from "../../../base/json-file.ts";
import { languages } from "../../../base/language.ts";
import { dateOrders } from "../../../marks/dates.ts";
import { localized } from "../options/messages.ts";
import type { OutputFolder } from "./output-folder.ts";

export const optionsFile = "motif-options.json";

const percentage = z.number().min(0).max(100);

const fields = {
  course: z.string(),
  exercise: z.array(z.string()).min(1),
  ungraded: z.array(z.string()),
  lang: z.enum(languages),
  roster: z.string(),
  column: z.string(),
  outOf: z.number().positive(),
  points: z.record(z.string(), z.number().min(0)),
  manual: z.string(),
  absentZero: z.boolean(),
  deadline: z.string(),
  latePenalty: percentage,
  grace: z.string(),
  lateCap: percentage,
  cutoff: z.string(),
  timezone: z.string(),
  dateOrder: z.enum(dateOrders),
  similarity: z.boolean(),
};

export type OptionName = keyof typeof fields;
export type FolderOptions = { [Name in OptionName]?: z.infer<(typeof fields)[Name]> };

export const optionNames = Object.keys(fields) as OptionName[];
export const pathOptions = ["course", "roster", "manual"] as const;

/** As the command line and the file spell it, without the dashes in front. */
export function flagOf(name: OptionName): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const fileSchema = z.strictObject({
  version: z.literal(1),
  ...Object.fromEntries(optionNames.map((name) => [flagOf(name), fields[name].optional()])),
});

function withPaths(options: FolderOptions, convert: (path: string) => string): FolderOptions {
  const converted = pathOptions.flatMap((name) =>
    options[name] === undefined ? [] : [[name, convert(options[name])]],
  );
  return { ...options, ...Object.fromEntries(converted) };
}

/** With forward slashes, so that the folder opens on any system. */
export function pathFrom(out: string, path: string): string {
  return relative(out, path).replaceAll(sep, "/") || ".";
}

/** A folder with no file of options may still remember its manual marks, in a file of their own. */
async function readManualPath(out: string): Promise<FolderOptions> {
  const manual = await readFile(join(out, ".motif", "manual-path.v1.txt"), "utf8").catch(() => undefined);
  return manual === undefined ? {} : { manual };
}

export async function readOptions(out: string): Promise<FolderOptions> {
  const path = join(out, optionsFile);
  const refuse = (problem: string): Error => new UsageError(localized((m) => m.unreadable(path, problem)));
  const written: Record<string, unknown> | undefined = await readJsonFile(path, fileSchema, refuse);
  const options = written
    ? Object.fromEntries(optionNames.map((name) => [name, written[flagOf(name)]]))
    : await readManualPath(out);
  return withPaths(options, (each) => (isAbsolute(each) ? each : join(out, each)));
}

export async function writeOptions(folder: OutputFolder, options: FolderOptions): Promise<void> {
  const portable = withPaths(options, (path) => pathFrom(folder.root, path));
  const written = Object.fromEntries(optionNames.map((name) => [flagOf(name), portable[name]]));
  const text = `${JSON.stringify({ version: 1, ...written }, null, 2)}\n`;
  const path = join(folder.root, optionsFile);
  if (text !== (await readFile(path, "utf8").catch(() => undefined))) await folder.writeInternal(path, text);
}
