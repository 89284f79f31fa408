// The autograder zip carries Motif and the course, so that building its image needs only Node.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { replaceFile } from "../../base/files.ts";
import { packageRoot } from "../../base/installation.ts";
import type { GraderOptions } from "../shared/grader.ts";
import { commandMessages } from "../shared/messages.ts";
import { drawSeed } from "../shared/secret-seed.ts";
import { standaloneFiles } from "../shared/standalone-files.ts";
import { explainWriteError } from "../shared/write-errors.ts";
import { type ZipEntry, zipOf } from "../shared/write-zip.ts";
import { courseEntries } from "./course-entries.ts";
import { exportMessages } from "./messages.ts";
import { type AutograderSettings, settingsFile, settingsSchema } from "./settings.ts";

export interface AutograderRequest extends GraderOptions {
  out: string;
  outOf?: number;
}

function under(folder: string, prefix: string, files: string[]): ZipEntry[] {
  return files.map((file) => ({ name: `${prefix}/${relative(folder, file).replaceAll("\\", "/")}`, file }));
}

function entriesOf(request: AutograderRequest, ofCourse: ZipEntry[]): ZipEntry[] {
  const { exercises, language, seed, outOf } = request;
  const settings: AutograderSettings = { version: 1, exercises: exercises.map(({ id }) => id), language, seed, outOf };
  const scripts = ["setup.sh", "run_autograder"].map((name) => ({
    name,
    executable: true,
    // Bash cannot run the line ends of a checkout on Windows.
    text: readFileSync(join(packageRoot, "templates", "gradescope", name), "utf8").replaceAll("\r\n", "\n"),
  }));
  return [
    { name: settingsFile, text: `${JSON.stringify(settings, null, 2)}\n` },
    ...scripts,
    ...under(packageRoot, "motif", [join(packageRoot, "package.json"), ...standaloneFiles()]),
    ...ofCourse.map((entry) => ({ ...entry, name: `course/${entry.name}` })),
  ];
}

/** A zip names its first entry from byte 30. */
function isOwnExport(path: string): boolean {
  return statSync(path).isFile() && readFileSync(path).subarray(30).indexOf(settingsFile) === 0;
}

/** A zip that is replaced keeps its seed. One that cannot be read has none worth keeping. */
async function seedOf(path: string): Promise<string | undefined> {
  if (!existsSync(path)) return undefined;
  const { TextWriter, Uint8ArrayReader, ZipReader } = await import("@zip.js/zip.js");
  try {
    const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(readFileSync(path))), { useWebWorkers: false });
    const entry = (await zip.getEntries()).find(({ filename }) => filename === settingsFile);
    return entry && !entry.directory
      ? settingsSchema.parse(JSON.parse(await entry.getData(new TextWriter()))).seed
      : undefined;
  } catch {
    return undefined;
  }
}

/** Gives what to print. */
export async function exportAutograder(request: AutograderRequest): Promise<string> {
  const { out, language } = request;
  const messages = exportMessages[language];
  if (existsSync(out) && !isOwnExport(out)) throw new UsageError(commandMessages[language].foreignFile(out));
  // A mistake in the course is better found here than on Gradescope.
  for (const exercise of request.exercises) exercise.definition();
  const { entries: ofCourse, unsure } = courseEntries(request);
  const entries = entriesOf({ ...request, seed: request.seed ?? (await seedOf(out)) ?? drawSeed() }, ofCourse);
  try {
    await replaceFile(out, zipOf(entries));
  } catch (error) {
    throw explainWriteError(error, dirname(out), language);
  }
  const doubts = unsure.map((path) => relative(request.course.folder, path)).join(", ");
  return [messages.autograderWritten(out), ...(doubts ? [messages.mayLackData(doubts)] : [])].join("\n");
}
