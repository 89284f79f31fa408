import { join } from "node:path";
import { expect, it } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { filesIn, read } from "../support/files.ts";

// Where Motif is not installed, npx would fetch and run someone else's package of that name.
it("no doc, template or message advises running Motif through a bare npx", () => {
  const texts = ["docs", "templates", "grader", "exercises"].flatMap((folder) =>
    filesIn(join(packageRoot, folder)).map((path) => `${folder}/${path}`),
  );
  const advises = (path) => /\b(?:npx(?:\.cmd)?|npm exec) (?:-y |--yes )?motif/.test(read(packageRoot, path));
  expect(texts).toContain("templates/kit/README.fr.hbs");
  expect(["README.md", "CONTRIBUTING.md", ...texts].filter(advises)).toEqual([]);
});
