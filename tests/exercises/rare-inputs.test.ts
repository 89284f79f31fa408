// Faults that only a few inputs show are caught by fixed cases, so under every seed and in a kit.
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { judgeFunction } from "../../grader/judge/judge-function.ts";
import { withoutSecrets } from "../../grader/judge/pack/pack.ts";
import { Packs } from "../../grader/judge/pack/packs.ts";
import { Runner } from "../../grader/judge/runner.ts";
import { compileAlone } from "../../grader/sandbox/compile.ts";
import { read } from "../support/files.ts";
import { course, pool } from "../support/grading.ts";

const packs = new Packs(course, pool);

async function statusInKit(id, text) {
  const exercise = course.exercises.find((each) => each.id === id);
  const [suite] = await packs.suites(exercise);
  return pool.use(async (sandbox) => {
    const runner = new Runner(
      sandbox,
      await compileAlone(sandbox, { path: "f.ts", text }),
      exercise.definition(),
      suite.name,
    );
    return (await judgeFunction(runner, withoutSecrets(suite), true)).status;
  });
}

const product = "(text.charCodeAt(start) * power)";

test.each(
  ["karp-rabin", "karp-rabin-multi"].flatMap((id) => [
    [id, product, "Math.imul(text.charCodeAt(start), power)"],
    [id, product, `(${product} >>> 0)`],
    [id, product, `(m >= 5 && m < 9 && text.charCodeAt(start) > 127 ? ${product} | 0 : ${product})`],
    [id, "rest * base", "((rest << 8) >>> 0)"],
  ]),
)("%s overflows 32 bits where %s is %s", async (id, from, to) => {
  expect(await statusInKit(id, read(packageRoot, "reference", id, "solution.ts").replace(from, to))).toBe(
    "wrong-answer",
  );
});

function lzwOnAnObject(prefix, has) {
  return `export function lzwEncode(text) {
    const known = {}, codes = [], key = (word) => ${JSON.stringify(prefix)} + word;
    let size = 0, word = "";
    for (; size < 256; size++) known[key(String.fromCharCode(size))] = size;
    for (const letter of text) {
      const longer = key(word + letter);
      if (${has}) word += letter;
      else { codes.push(known[key(word)]); known[longer] = size++; word = letter; }
    }
    return word ? [...codes, known[key(word)]] : codes;
  }`;
}

test.each([
  ...["", "_", "__"].map((prefix) => [prefix, "Object.hasOwn(known, longer)"]),
  ...["", "h", "has"].map((prefix) => [prefix, "known.hasOwnProperty(longer)"]),
  ...["c", "is", "p", "to", "v", "__l", "__pro", "value", "propertyIs"].map((prefix) => [prefix, "longer in known"]),
])("an LZW dictionary with the prefix %j meets Object.prototype in %s", async (prefix, has) => {
  expect(await statusInKit("lzw", lzwOnAnObject(prefix, has))).toMatch(/wrong-answer|runtime-error/);
});

test("an LZW dictionary whose prefix starts no inherited name passes", async () => {
  expect(await statusInKit("lzw", lzwOnAnObject("$", "longer in known"))).toBe("passed");
});
