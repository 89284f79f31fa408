// JUnit XML as GitLab reads it: the details are the element's text, and a test's name never holds its score.
import { escapeUTF8 } from "entities/escape";
import type { Language } from "../../base/language.ts";
import { readable } from "../../base/text.ts";
import type { ExerciseResult, GradedStudent } from "../../judge/result.ts";
import { labelOf } from "../messages/statuses.ts";
import { inStatusGroup, statusGroupOf } from "../statuses.ts";
import { plainFailure } from "./plain-failure.ts";

export const junitSignature = "<!-- Written by Motif -->";

const elements = { failed: "failure", ungraded: "error", untouched: "skipped" } as const;

/** XML 1.0 has no way to write a control character, U+FFFE or U+FFFF. */
function xml(text: string): string {
  return escapeUTF8(readable(text).replace(/[\ufffe\uffff]/g, "\ufffd"));
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${xml(String(value))}"`))
    .join(" ");
}

export function junitReport(
  graded: GradedStudent,
  { course, language }: { course: string; language: Language },
): string {
  const { exercises } = graded.result;
  const testCase = (exercise: ExerciseResult): string => {
    const { id, track, file, status } = exercise;
    const opening = `    <testcase ${attributes({ classname: track ?? course, name: id, file })}`;
    const group = statusGroupOf(exercise);
    if (group === "passed") return `${opening}/>`;
    const element = elements[group];
    const verdict = attributes({
      message: labelOf(exercise, language),
      type: group === "untouched" ? undefined : status,
    });
    const details = xml(plainFailure(exercise, graded, language));
    return `${opening}>\n      <${element} ${verdict}>${details}</${element}>\n    </testcase>`;
  };
  const totals = {
    name: course,
    tests: exercises.length,
    failures: inStatusGroup(exercises, "failed").length,
    errors: inStatusGroup(exercises, "ungraded").length,
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    junitSignature,
    `<testsuites ${attributes(totals)}>`,
    `  <testsuite ${attributes({ ...totals, skipped: inStatusGroup(exercises, "untouched").length })}>`,
    ...exercises.map(testCase),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
