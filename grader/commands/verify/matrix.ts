// Which references pass as which exercises, as Markdown.
import type { ExerciseReport, Impostor, VerifyReport } from "./report.ts";

function cell(impostor: Impostor | undefined): string {
  if (!impostor) return "=";
  if (impostor.status === "passed") return impostor.needsReview ? "R" : "P";
  if (impostor.notThisAlgorithm) return "≠";
  return impostor.status === "over-budget" ? "·" : "x";
}

function table(reports: ExerciseReport[]): string {
  const ids = [...new Set([...reports, ...reports.flatMap(({ impostors }) => impostors)].map(({ id }) => id))];
  const rows = [
    ["Exercise", ...ids.map((id, index) => (index < reports.length ? String(index + 1) : id))],
    ["---", ...ids.map(() => ":-:")],
    ...reports.map(({ id, impostors }, index) => [
      `${index + 1}. ${id}`,
      ...ids.map((other) => cell(impostors.find((impostor) => impostor.id === other))),
    ]),
  ];
  return rows.map((row) => `| ${row.join(" | ")} |\n`).join("");
}

/** One table for each kind: a row is an exercise, and a column the reference handed in. */
export function renderMatrix({ exercises }: VerifyReport): string {
  const kinds = [...new Set(exercises.flatMap(({ kind }) => kind ?? []))];
  return kinds.map((kind) => table(exercises.filter((report) => report.kind === kind))).join("\n");
}
