// Warnings and explanations never cost a verdict, and a file that is too much for the compiler costs no other.
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { compileFiles } from "../../grader/sandbox/compile.ts";
import { Sandbox } from "../../grader/sandbox/sandbox.ts";
import { read } from "../support/files.ts";
import { grade, gradeInFrench, pool } from "../support/grading.ts";

const right = read("reference/kmp/solution.ts");
const withTypeError = `${right}\nconst count: number = "one";`;

/** Requests that `fails` picks meet a fault of ours. */
function failOn(fails) {
  const { ask } = Sandbox.prototype;
  const spy = vi.spyOn(Sandbox.prototype, "ask").mockImplementation(function (request, seconds) {
    return fails(request) ? Promise.reject(new Error("a fault of ours")) : ask.call(this, request, seconds);
  });
  onTestFinished(() => spy.mockRestore());
}

describe("the type check", () => {
  it.each(["kmp.txt", "kmp.ts.txt", "kmp.TS", "kmp.js.txt", "kmp.ts (1).txt"])(
    "keeps kmp.ts apart from %s",
    async (other) => {
      const clean = await grade("kmp", { "kmp.ts": right, [other]: withTypeError });
      expect(clean).toMatchObject({ status: "passed", file: "kmp.ts", warnings: undefined });
      expect(clean.notes.join()).not.toContain("types");
      const warned = await grade("kmp", { "kmp.ts": withTypeError, [other]: right });
      expect(warned.warnings).toMatchObject([{ file: "kmp.ts", message: expect.stringContaining("'number'") }]);
    },
  );

  it("follows imports as the linker does", async () => {
    const files = {
      "kmp.ts": `import { one } from "./Utils";\n${right}\nconst word: string = one;`,
      "utils.ts.txt": "export const one = 1;",
    };
    expect((await grade("kmp", files)).warnings).toMatchObject([{ message: expect.stringContaining("'string'") }]);
  });

  it("costs only the warnings when it crashes", async () => {
    failOn(({ type }) => type === "check-types");
    expect(await grade("kmp", right)).toMatchObject({ status: "passed", notes: [expect.stringContaining("types")] });
  });
});

it("a fault while a failure is explained leaves the verdict, and tells the teacher", async () => {
  await grade("kmp", right);
  failOn(({ capture }) => capture);
  expect(await grade("kmp", "export const kmp = () => [0];")).toMatchObject({
    status: "wrong-answer",
    score: 0,
    notes: [expect.stringContaining("The verdict itself stands")],
    graderError: "a fault of ours",
  });
});

describe("a file past the compiler's limits", () => {
  const withSum = (terms) => `${right}\nconst a = 1;\nconst sum = ${"a+".repeat(terms)}a;`;

  it("is refused by the limit's name and line, with a review", async () => {
    const line = withSum(0).split("\n").length;
    const result = await grade("kmp", withSum(20_000));
    expect(result).toMatchObject({ status: "limit-exceeded", needsReview: true, location: { line } });
    expect(result.message).toContain("1000 levels");
    expect((await gradeInFrench("kmp", withSum(20_000))).message).toContain("1000 niveaux");
  });

  it("passes just within them", async () => {
    expect(await grade("kmp", withSum(990))).toMatchObject({ status: "passed", needsReview: false });
  });

  it("is compiled once, and its neighbours keep their places", async () => {
    const files = ["a", "slow", "c"].map((name) => ({ path: `${name}.ts`, text: `function ${name}() {}` }));
    const expected = await pool.use((sandbox) => compileFiles(sandbox, files, "en"));
    let tries = 0;
    const compiled = await pool.use((sandbox) => {
      const ask = async (request) => {
        const part = request.files.findIndex(({ path }) => path === "slow.ts");
        if (part < 0) return sandbox.ask(request);
        tries++;
        return { type: "stopped", stop: "part", part };
      };
      return compileFiles({ ask }, files, "en");
    });
    expect(tries).toBe(1);
    expect(compiled).toMatchObject([expected[0], { error: { file: "slow.ts", pastLimit: true } }, expected[2]]);
  });
});

it("the name of the fuel cannot be used", async () => {
  for (const name of ["$motifFuel", "\\u0024motifFuel"]) {
    const result = await grade("kmp", `${right}\n${name} = 1e9;`);
    expect(result).toMatchObject({ status: "compile-error", message: expect.stringContaining("reserved") });
  }
  const unseen = `if (Reflect.ownKeys(globalThis).some((key) => /fuel/i.test(String(key)))) throw 1;`;
  expect((await grade("kmp", `${right}\n${unseen}`)).status).toBe("passed");
});
