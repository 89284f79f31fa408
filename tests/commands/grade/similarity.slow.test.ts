import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../../grader/base/installation.ts";
import { motifIn } from "../../support/command.ts";
import { read, scratchFolder } from "../../support/files.ts";

const planted = ["i07 i21", "i14 i22", "j04 j21", "j18 j22", "k11 k21", "k16 k22"];

test("of 60 independent students and 6 copies, only the copies are flagged, and no mark changes", async () => {
  const out = scratchFolder();
  const grade = (...more) =>
    motifIn(packageRoot, "grade", join("tests", "samples", "copied-class"), "--out", out, ...more);
  const { stdout } = await grade("--exercise", "naive-search,horspool,kmp,huffman-codes", "--similarity");
  expect(stdout).toContain("Pairs flagged: 6.");
  const [flagged] = /<section id="flagged">.*?(?=<h2>Closest|Closest pairs|<\/main>)/s.exec(
    read(out, "similarity.html"),
  );
  const pairs = [...flagged.matchAll(/<summary>.*?<\/summary>/gs)].map(([row]) =>
    row.match(/\b[ijk]\d\d\b/g).join(" "),
  );
  expect(pairs.sort()).toEqual(planted);
  expect(read(out, "index.html")).toContain('href="similarity.html"');

  const results = read(out, "results.json");
  await grade("--forget", "similarity");
  expect([read(out, "results.json") === results, existsSync(join(out, "similarity.html"))]).toEqual([true, false]);
});
