// Which course a command runs. One that the user did not name may have come from a student.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { packageRoot } from "../base/installation.ts";
import { readable } from "../base/text.ts";
import { authoringMessages } from "../commands/shared/scaffold-messages.ts";
import { trustMessages } from "../commands/shared/trust/messages.ts";
import { courseFile, isKit } from "../course/location.ts";
import { commandLanguage } from "./language.ts";

async function refusalOf(folder: string, work?: string[]): Promise<string[] | undefined> {
  const consent = await import("../commands/shared/trust/consent.ts");
  return consent.refusalOf(folder, { language: commandLanguage(), work });
}

/** A kit's grader, in its kit, has its own course whatever lies beside it; so has a clone of Motif. */
function isAtHome(): boolean {
  return realpathSync(".") === realpathSync(isKit(packageRoot) ? dirname(packageRoot) : packageRoot);
}

/** That of the current folder if it may run, else the installed one. `work` is what the command is to grade. */
export async function defaultCourseFolder(work?: string[]): Promise<string> {
  if (!existsSync(courseFile) || isAtHome()) return packageRoot;
  const refusal = await refusalOf(".", work);
  if (!refusal) return resolve();
  const [reason, ...advice] = refusal;
  const instead = trustMessages[commandLanguage()].usingInstalled;
  console.error(readable([`motif: ${reason} ${instead}`, ...advice].join("\n")));
  return packageRoot;
}

/** For a command that writes in the course: the installed one is not the author's to write in. */
export async function ownCourseFolder(): Promise<string> {
  if (!existsSync(courseFile)) throw new UsageError(authoringMessages[commandLanguage()].noCourse(resolve()));
  const refusal = await refusalOf(".");
  if (refusal) throw new UsageError(refusal.join("\n"));
  return resolve();
}

/** Students can send an output folder too. To grade with another course would replace its marks, so this throws. */
export async function vetRememberedCourse(course: string, out: string, work: string[]): Promise<void> {
  const { DecisionFile } = await import("../commands/shared/trust/decisions.ts");
  const named = new DecisionFile(course, out).read();
  if (typeof named === "object" && named.trusted) return;
  const refusal = await refusalOf(course, [...work, out]);
  if (!refusal) return;
  const { optionsFile } = await import("../commands/grade/store/options-file.ts");
  throw new UsageError([...refusal, trustMessages[commandLanguage()].fromOptions(join(out, optionsFile))].join("\n"));
}

/** `--course` is the user's yes for the later runs into `out` too. */
export async function noteNamedCourse(course: string, out: string): Promise<void> {
  const { DecisionFile } = await import("../commands/shared/trust/decisions.ts");
  new DecisionFile(course, out).write({ trusted: true });
}
