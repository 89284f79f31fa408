// Work that has to use up a whole limit before it is stopped.
import { expect, it } from "vitest";
import { read } from "../support/files.ts";
import { grade } from "../support/grading.ts";
import { naiveSearch } from "../support/searches.ts";

const right = read("reference/kmp/solution.ts");

it("stops a type that takes the compiler for ever, and still runs the code", async () => {
  const digits = "type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;";
  const slow = Array.from(
    { length: 3000 },
    (_, i) => `type T${i} = \`${i}-\${D}\${D}\${D}\${D}\${0 | 1 | 2 | 3 | 4 | 5}\`; let v${i}: T${i} = "";`,
  );
  const result = await grade("kmp", [right, digits, ...slow].join("\n"));
  expect(result).toMatchObject({ status: "passed", notes: [expect.stringContaining("types took too long")] });
  expect((await grade("kmp", right)).status).toBe("passed");
});

it("is over budget, for a share of the points, when only large inputs run out of steps", async () => {
  const slow = naiveSearch
    .replace("kmp", "naiveSearch")
    .replace("[];", "[]; for (let k = 0; k < text.length ** 3 * 2; k++);");
  expect(await grade("naive-search", slow)).toMatchObject({ status: "over-budget", score: 1, maxScore: 2 });
});
