import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { motifIn } from "../../support/command.ts";
import { filesIn, folderWith, read } from "../../support/files.ts";
import { handout, motifOf } from "./support.ts";

function exercise(id: string, head = "") {
  return {
    [`exercises/${id}/exercise.ts`]: `${head}
      export default { title: "${id}", functions: { ${id}: { params: ["n"], examples: [{ args: [1], returns: 2 }] } } };`,
    [`exercises/${id}/hidden.ts`]: "export const big = 987654; export default { functions: {} };",
    [`exercises/${id}/statement.md`]: `# ${id}\n`,
    [`exercises/${id}/stub.ts`]: `export function ${id}(n: number): number {\n  throw new Error("TODO");\n}\n`,
    [`reference/${id}/solution.ts`]: `export function ${id}(n: number): number { return n + n; }`,
  };
}

function setUp(files = {}) {
  const course = folderWith({ ...exercise("one"), ...exercise("two"), ...exercise("three"), ...files });
  return { course, kit: join(folderWith({}), "kit") };
}

async function listed(kit: string) {
  return JSON.parse((await motifOf(kit, "list", "--json")).stdout).map(({ id, points }) => `${id} ${points}`);
}

test("an update changes only what nobody has edited, and keeps the language", async () => {
  const { course, kit } = setUp();
  await handout(kit, "--course", course, "--lang", "fr");
  writeFileSync(join(kit, "src/one.ts"), "// my work");
  writeFileSync(join(kit, "README.md"), "The teacher's words");
  writeFileSync(join(kit, "src/two.ts"), read(kit, "src/two.ts").replaceAll("\n", "\r\n"));
  renameSync(join(kit, "src/three.ts"), join(kit, "src/three.js"));
  rmSync(join(kit, ".motif/dist/sandbox"), { recursive: true });
  for (const id of ["one", "two"]) appendFileSync(join(course, `exercises/${id}/stub.ts`), "// revised\n");

  expect(await handout(kit, "--course", course)).toMatch(/est à jour.*\n.*\n {2}src\/one\.ts$/);
  await handout(kit, "--course", course);
  expect(read(kit, "src/one.ts")).toBe("// my work");
  expect(read(kit, "README.md")).toBe("The teacher's words");
  expect(read(kit, "src/two.ts")).toContain("// revised");
  expect(existsSync(join(kit, "src/three.ts"))).toBe(false);
  expect((await motifOf(kit, "check", "two")).stdout).toContain("Non commencé");
});

test("a kit lists only the chosen exercises, and withdrawing one keeps the work on it", async () => {
  const { course, kit } = setUp({
    ...exercise("one", 'import "../two/exercise.ts";'),
    "motif.course.ts": '// seed: swordfish\nexport default { title: "T", points: { one: 5, two: 7 } };',
    "exercises/one/statement.md": "![a figure](figure.svg)",
    "exercises/one/figure.svg": "<svg/>",
    "exercises/one/notes.md": "swordfish",
  });
  await handout(kit, "--course", course);
  writeFileSync(join(kit, "src/two.ts"), "// my work");
  expect(await handout(kit, "--course", course, "--exercise", "one")).toContain("No longer in the kit: three, two");
  expect(await listed(kit)).toEqual(["one 5"]);
  expect(filesIn(join(kit, "src")).sort()).toEqual(["one.ts", "two.ts"]);
  expect(read(kit, "statements", /\((.*)\)/.exec(read(kit, "statements/one.md"))[1])).toBe("<svg/>");
  expect(filesIn(kit).filter((path) => /three/.test(path) || read(kit, path).includes("swordfish"))).toEqual([]);
});

test.each([
  ['import "./hidden.ts";', "exercises/one/hidden.ts, which is secret"],
  ['import "../../common/relay.ts";', "reference/two/solution.ts, which is secret"],
  ['import "../../common/hidden/seed.ts";', "common/hidden/seed.ts, which is secret"],
  ['import "left-pad";', "the package left-pad"],
])("refuses a public definition with %s, and writes nothing", async (head, cause) => {
  const { course, kit } = setUp({
    ...exercise("one", head),
    "common/relay.ts": 'export * from "../reference/two/solution.ts";',
    "common/hidden/seed.ts": "export const seed = 1;",
    "node_modules/left-pad/index.js": "",
  });
  const { exitCode, stderr } = await motifIn(course, "handout", kit, "--course", ".");
  expect([exitCode, existsSync(kit)]).toEqual([2, false]);
  expect(stderr).toContain(cause);
});

test("refuses folders that it could harm", async () => {
  const { course } = setUp();
  const outside = folderWith({});
  const linked = folderWith({});
  symlinkSync(outside, join(linked, "src"), "junction");
  mkdirSync(join(linked, "statements"));
  const manifest = (value) => folderWith({ ".motif/kit.json": JSON.stringify(value) });
  for (const [folder, cause] of [
    [course, "overlaps a course"],
    [join(course, "exercises", "kit"), "overlaps a course"],
    [folderWith({ "package.json": "{}" }), "is not a kit"],
    [join(folderWith({ file: "" }), "file"), "ENOTDIR"],
    [linked, "is a link"],
    [manifest({ format: 2 }), "newer Motif"],
    [manifest({ format: 1, language: "en", exercises: [], files: { ".motif/../../x": "" } }), "is damaged"],
  ]) {
    await expect(handout(folder, "--course", course)).rejects.toThrow(cause);
  }
  expect(filesIn(outside)).toEqual([]);
});
