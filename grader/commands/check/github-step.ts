// A check as a step of GitHub Actions.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { appendFile } from "node:fs/promises";
import { resolve } from "node:path";
import { isInside, portablePath } from "../../base/paths.ts";
import { inLanguage } from "../../course/text.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { githubAnnotations } from "../../report/ci/github-annotations.ts";
import { githubSummary } from "../../report/ci/github-summary.ts";
import { explainWriteError } from "../shared/write-errors.ts";
import type { CheckRequest } from "./request.ts";

/** Annotations count from the repository's root, which may be above the current folder. */
function pathInRepository(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  const inside = workspace && existsSync(file) && isInside(resolve(file), workspace);
  return inside ? portablePath(workspace, resolve(file)) : file;
}

/** From now until `finish`, the runner obeys nothing that is printed. */
export function startGithubStep({ course, language, json }: CheckRequest): {
  finish(graded: GradedStudent): Promise<void>;
} {
  // The runner reads both streams, and --json keeps the first to itself.
  const print = json ? console.error : console.log;
  const token = randomUUID();
  print(`::stop-commands::${token}`);
  return {
    async finish(graded): Promise<void> {
      print([`::${token}::`, ...githubAnnotations(graded, language, pathInRepository)].join("\n"));
      const file = process.env.GITHUB_STEP_SUMMARY;
      if (!file) return;
      const summary = githubSummary(graded, { course: inLanguage(course.title, language), language });
      await appendFile(file, summary).catch((error) => {
        throw explainWriteError(error, file, language);
      });
    },
  };
}
