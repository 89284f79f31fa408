import { expect, test } from "vitest";
import { nextStep } from "../../grader/report/next-step.ts";
import { exercise, wrong } from "./fixtures.ts";

const needing = (id, startWith) => exercise(id, "wrong-answer", { startWith });

test.each([
  ["a failure before an earlier gap", [exercise("a", "missing"), exercise("b", "over-budget"), wrong("c")], "b"],
  ["the first gap when nothing fails", [exercise("a"), exercise("b", "not-attempted"), exercise("c", "missing")], "b"],
  ["the root of a chain of prerequisites", [needing("a", "b"), needing("b", "c"), wrong("c")], "c"],
  ["the failure itself when its prerequisite was not graded", [needing("a", "elsewhere")], "a"],
  ["an end to a circle of prerequisites", [needing("a", "b"), needing("b", "a")], "b"],
  ["nothing for a fault of the grader", [exercise("a"), exercise("b", "grader-error")], undefined],
])("picks %s", (_, exercises, id) => {
  expect(nextStep(exercises)?.id).toBe(id);
});
