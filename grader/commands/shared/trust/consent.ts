// Whether a course that the user did not name may run. docs/trust.md gives the rules.
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../../base/digest.ts";
import { packageRoot } from "../../../base/installation.ts";
import type { Language } from "../../../base/language.ts";
import { readable, visible } from "../../../base/text.ts";
import { staticDigest } from "../../../course/dependencies/digests.ts";
import { courseFile } from "../../../course/location.ts";
import { DecisionFile } from "./decisions.ts";
import { trustMessages } from "./messages.ts";
import { definitionFiles, type Sign, studentSign } from "./student-signs.ts";
import { ask, hasTerminal } from "./terminal.ts";

export interface Occasion {
  language: Language;
  /** The paths that the command is to read as students' work. */
  work?: string[];
}

function codeOf(folder: string): string {
  try {
    return staticDigest(
      folder,
      [join(folder, courseFile), ...definitionFiles(folder)].filter((path) => existsSync(path)),
    );
  } catch {
    // Code that cannot be read is never the same as before.
    return digest(Math.random());
  }
}

function describe({ kind, path = "" }: Sign, language: Language): string {
  return trustMessages[language].signs[kind](visible(path));
}

function tell(...lines: (string | false | undefined)[]): void {
  console.error(lines.flatMap((line) => (line ? readable(line) : [])).join("\n"));
}

/** Gives the sentences that say why the course may not run, or nothing where it may. */
export async function refusalOf(path: string, { language, work }: Occasion): Promise<string[] | undefined> {
  const folder = realpathSync(path);
  // The command that is running comes from there.
  if (folder === realpathSync(packageRoot)) return undefined;
  const say = trustMessages[language];
  const shown = visible(folder);
  const file = new DecisionFile(folder);
  const earlier = file.read();
  const standing = earlier === "outdated" ? undefined : earlier;
  if (standing?.trusted === false) return [say.declined(shown), say.askAgain(file.path ?? "")];

  const sign = studentSign(folder, work);
  if (!hasTerminal()) return sign && [say.suspect(shown, describe(sign, language)), say.nameIt];
  // An author edits a course all day. But where there are answers, new code may be the next student's.
  if (standing && (!sign || standing.code === codeOf(folder))) return undefined;

  const code = codeOf(folder);
  tell(say.isProgram(shown), earlier && say.changed, sign && say.doubt(describe(sign, language)));
  const trusted = await ask(say.question);
  if (trusted !== undefined) tell(file.write({ trusted, code }) ? say.remembered(file.path ?? "") : say.notRemembered);
  return trusted ? undefined : [say.declined(shown)];
}
