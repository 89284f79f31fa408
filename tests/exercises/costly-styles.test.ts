import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { grade } from "../support/grading.ts";

const folder = new URL("../samples/costly-styles/", import.meta.url);

// They are not accepted variants, because a budget would then be three times their cost.
it.each(readdirSync(folder))(
  "the right algorithm passes under layers of helpers, or with a table filled on demand: %s",
  async (name) => {
    const result = await grade(name.replace(".ts", ""), readFileSync(new URL(name, folder), "utf8"));
    expect(result).toMatchObject({ status: "passed", needsReview: false });
  },
);
