import type { Palette } from "../../report/terminal/colour.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import type { ExerciseReport, Finding, VerifyReport } from "./report.ts";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function summary({ problems, variants, mistakes, impostors, mutants }: ExerciseReport): string {
  if (problems.some(({ check }) => check === "definition")) return "";
  const parts = [counted(variants, "variant"), counted(mistakes, "mistake")];
  if (impostors.length > 0) {
    const passing = impostors.filter(({ status }) => status === "passed");
    const names = passing.map(({ id, needsReview }) => (needsReview ? `${id} [needs review]` : id));
    parts.push(counted(impostors.length, "impostor") + (names.length > 0 ? ` (passing: ${names.join(", ")})` : ""));
  }
  if (mutants) parts.push(`${mutants.caught}/${mutants.total} mutants caught, ${mutants.equivalent} equivalent`);
  return parts.join(", ");
}

function findingLines({ check, file, message }: Finding, prefix = ""): string[] {
  // A mistake in a definition names its own file.
  const text = check === "definition" ? message : `${prefix}${file}: ${message}`;
  return text.split("\n").map((line, index) => (index === 0 ? "    " : "      ") + safeLine(line));
}

export function renderVerification({ passed, exercises }: VerifyReport, colours: Palette): string {
  const width = Math.max(...exercises.map(({ id }) => id.length));
  const lines = exercises.flatMap((report) => {
    const mark = report.problems.length === 0 ? colours.green("✓") : colours.red("✗");
    return [
      `${mark} ${report.id.padEnd(width)}  ${colours.dim(summary(report))}`.trimEnd(),
      ...report.problems.flatMap((problem) => findingLines(problem)),
      ...report.notes.flatMap((note) => findingLines(note, "note: ")).map((line) => colours.dim(line)),
    ];
  });
  const failing = exercises.filter(({ problems }) => problems.length > 0);
  const problems = counted(failing.flatMap((report) => report.problems).length, "problem");
  const all = counted(exercises.length, "exercise");
  return [...lines, "", passed ? `${all} verified.` : `${problems} in ${failing.length} of ${all}.`, ""].join("\n");
}
