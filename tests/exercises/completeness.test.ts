// What the bundled course promises beyond `motif verify`, which asks none of this of a teacher's own course.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readMistakes, readStatement, readVariants } from "../../grader/course/exercise-files.ts";
import { course } from "../support/grading.ts";

const bilingual = { en: expect.any(String), fr: expect.any(String) };

it("has 39 exercises, each in a track", () => {
  expect(course.exercises.map(({ track }) => track)).toEqual(Array(39).fill(bilingual));
});

describe.each(course.exercises)("$id", ({ id, definition }) => {
  it("has at least 2 accepted variants and 4 known mistakes", () => {
    expect(readVariants(course, id).length).toBeGreaterThanOrEqual(2);
    expect(readMistakes(course, id).length).toBeGreaterThanOrEqual(4);
  });

  it("is in English and French", () => {
    for (const language of ["en", "fr"]) {
      expect(existsSync(join(course.folder, "exercises", id, `statement.${language}.md`))).toBe(true);
    }
    expect(readStatement(course, id, "fr")).not.toBe(readStatement(course, id, "en"));
    const { title, rules = [] } = definition();
    const texts = [title, ...rules.map(({ text }) => text), ...readMistakes(course, id).map(({ hint }) => hint)];
    expect(texts).toEqual(texts.map(() => bilingual));
  });
});
