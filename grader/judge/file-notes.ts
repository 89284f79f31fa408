// Says which of a student's files was graded, and why.
import { groupBy } from "../base/group-by.ts";
import type { Language } from "../base/language.ts";
import type { Choice } from "./choose-files.ts";
import type { Compilation } from "./compilation.ts";
import { verdictMessages } from "./messages/verdicts.ts";

import { type Candidate, type Criterion, criteria, filesOf } from "./student-work.ts";

function decidedBy(chosen: Candidate, other: Candidate): Criterion | "alphabet" {
  return criteria.find((criterion) => chosen.rank?.[criterion] !== other.rank?.[criterion]) ?? "alphabet";
}

function codeOf(candidate: Candidate): string {
  return JSON.stringify(filesOf([candidate]).map(({ text }) => text));
}

export function notesOn(
  used: Choice[],
  attempts: Choice[],
  compilation: Compilation,
  language: Language,
): { notes: string[]; ambiguous?: boolean } {
  const say = verdictMessages[language];
  const chosen = (attempts.find((attempt) => used.includes(attempt)) ?? used[0]).candidate;
  const paths = new Set(used.flatMap(({ program }) => program.map(({ path }) => path)));
  const others = attempts.map(({ candidate }) => candidate).filter(({ file }) => !paths.has(file.path));
  const reasonOver = (other: Candidate): string =>
    // A better-placed file gives way only where it leaves the functions undone.
    attempts.findIndex(({ candidate }) => candidate === other) <
    attempts.findIndex(({ candidate }) => candidate === chosen)
      ? say.preferred.functions
      : say.preferred[decidedBy(chosen, other)];
  const notes = [
    ...new Set(used.flatMap(({ candidate }) => candidate.note?.[language] ?? [])),
    ...groupBy(others, reasonOver).map(([reason, passed]) =>
      say.otherCandidates(
        chosen.file.path,
        passed.map(({ file }) => file.path),
        reason,
      ),
    ),
    ...(compilation.unchecked.some((path) => paths.has(path)) ? [say.typeCheckStopped] : []),
  ];
  // Between copies of the same code, the choice changes no mark.
  const ambiguous = others.some((other) => codeOf(other) !== codeOf(chosen));
  return { notes, ambiguous: ambiguous || undefined };
}
