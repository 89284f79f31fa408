// Motif as a user gets it. npm fetches the dependencies, from its cache where it can.
import { cpSync, existsSync, mkdtempSync, symlinkSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { packageRoot } from "../../grader/base/installation.ts";
import { releases } from "../released/releases.ts";
import { filesIn, read, sharedFolder, writeTree } from "../support/files.ts";
import { typeCheck } from "../support/scaffolded-course.ts";

const root = sharedFolder();
const emptyFolder = () => mkdtempSync(join(root, "in-"));
const npx = (cwd, ...args) => execa("npx", ["--no-install", ...args], { cwd, env: { LC_ALL: "C" } });

/** Packing runs the build, which must not replace dist/ under the other tests. */
function copyOfSources() {
  const copy = emptyFolder();
  const generated = ["node_modules", "dist", "prebuilt", "out", ".git"].map((name) => join(packageRoot, name));
  cpSync(packageRoot, copy, { recursive: true, filter: (path) => !generated.includes(path) });
  return copy;
}

async function install(specifier) {
  const cwd = writeTree(emptyFolder(), { "package.json": '{ "private": true, "type": "module" }' });
  await execa("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", specifier], { cwd });
  return cwd;
}

async function gradedStatuses(folder) {
  writeTree(folder, {
    "class/ada/kmp.ts": read(packageRoot, "reference/kmp/solution.ts"),
    "class/bob/kmp.ts": read(packageRoot, "reference/kmp/wrong/if-for-while.ts"),
  });
  await npx(folder, "motif", "grade", "class", "--out", "out", "--exercise", "kmp");
  const { students } = JSON.parse(read(folder, "out/results.json"));
  expect(students.every(({ report }) => existsSync(join(folder, "out", report)))).toBe(true);
  return students.map(({ exercises }) => exercises[0].status);
}

function importsOf(path, text) {
  const found = [];
  const visit = (node) => {
    const called = node.expression?.kind === ts.SyntaxKind.ImportKeyword ? node.arguments?.[0] : undefined;
    const specifier = node.moduleSpecifier ?? node.argument?.literal ?? called;
    if (specifier && ts.isStringLiteral(specifier)) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  return found;
}

describe("installed from npm pack", () => {
  let folder = "";
  beforeAll(async () => {
    const cwd = copyOfSources();
    symlinkSync(join(packageRoot, "node_modules"), join(cwd, "node_modules"), "junction");
    const { stdout } = await execa("npm", ["pack", "--silent"], { cwd });
    folder = await install(join(cwd, stdout.trim().split("\n").at(-1)));
  });

  it("grades a class", async () => {
    expect(await gradedStatuses(folder)).toEqual(["passed", "wrong-answer"]);
  });

  it("comes with its course's packs, which it puts in no kit", async () => {
    const cache = emptyFolder();
    const motif = (...args) =>
      execa("npx", ["--no-install", "motif", ...args], { cwd: folder, env: { MOTIF_CACHE_DIR: cache } });
    writeTree(folder, { "work/kmp.ts": read(packageRoot, "reference/kmp/solution.ts") });
    await motif("check", "work");
    await motif("handout", "kit", "--exercise", "kmp");
    expect(filesIn(cache).filter((name) => !/^(?:compiler|course)-/.test(name))).toEqual([]);
    expect(filesIn(join(folder, "kit")).filter((path) => /prebuilt|-hidden-|-accepted-/.test(path))).toEqual([]);
  });

  it("depends on what dist/ imports, and on nothing else", () => {
    const installed = join(folder, "node_modules", "motif-grader");
    const imported = filesIn(join(installed, "dist"))
      .filter((path) => /^(?!sandbox\/).*\.(?:js|d\.ts)$/.test(path))
      .flatMap((path) => importsOf(path, read(installed, "dist", path)))
      .filter((name) => !name.startsWith(".") && !isBuiltin(name));
    const dependencies = Object.keys(JSON.parse(read(installed, "package.json")).dependencies);
    expect(new Set(imported)).toEqual(new Set(dependencies));
    expect(dependencies.length).toBeLessThanOrEqual(8);
  });

  it("has types that check in a consumer, and that catch a wrong field", async () => {
    const compilerOptions = { module: "nodenext", target: "es2023", strict: true, noEmit: true, types: [] };
    writeTree(folder, {
      "consumer/tsconfig.json": JSON.stringify({ compilerOptions }),
      "consumer/released.ts": `export type { ${[...new Set(releases.flatMap(({ types }) => types))]} } from "motif-grader";`,
      "consumer/use.ts": `import { defineCourse, type Results } from "motif-grader";
        // @ts-expect-error
        defineCourse({ title: "A", feedback: "some" });
        // @ts-expect-error
        export const score = (results: Results): string => results.students[0].maxScore;`,
    });
    expect(await typeCheck(join(folder, "consumer"))).toMatchObject({ exitCode: 0, stdout: "" });
  });

  it.each(releases)("verifies and type-checks the course of $commit", async ({ fixtures }) => {
    const cwd = join(folder, "released");
    cpSync(join(fixtures, "course"), cwd, { recursive: true });
    await npx(cwd, "motif", "init", "--types");
    expect((await npx(cwd, "motif", "verify", "--mutants")).stdout).toMatch(/✓ total .*mutants caught/);
    expect(await typeCheck(cwd)).toMatchObject({ exitCode: 0, stdout: "" });
  });

  it("does what the authoring guide says", async () => {
    const [guide] = read(folder, "node_modules/motif-grader/docs/authoring.md").split("\n## Reference");
    const motif = join(folder, "node_modules/.bin/motif");
    let cwd = emptyFolder();
    let printed = "";
    for (const [, path, code] of guide.matchAll(/^(?:`(\S+)`\n\n)?```\w+\n(.*?)^```/gms)) {
      if (path) writeTree(cwd, { [path]: code });
      for (const [program, ...args] of path
        ? []
        : code
            .trim()
            .split("\n")
            .map((line) => line.split(" "))) {
        if (program === "cd") cwd = join(cwd, args[0]);
        else printed = (await execa(motif, args, { cwd })).stdout;
      }
    }
    expect(printed).toMatch(/✓ binary-search +1 variant, 2 mistakes/);
    expect(await typeCheck(cwd)).toMatchObject({ exitCode: 0, stdout: "" });
    const definition = ["exercise.ts", "hidden.ts"].map((name) => read(cwd, "exercises/binary-search", name)).join("");
    expect(definition.split("\n").length).toBeLessThan(40);

    const loop = "for (let i = 0; i < a.length && a[i] <= x; i++) if (a[i] === x) return i; return -1;";
    writeTree(cwd, { "work/binary-search.js": `function binarySearch(a, x) { ${loop} }` });
    const { stdout } = await execa(motif, ["check", "work", "--json"], { cwd, reject: false });
    expect(JSON.parse(stdout).students[0].exercises).toMatchObject([{ status: "over-budget", score: 1 }]);
  });
});

it("installed from a git URL, grades a class", async () => {
  const git = execa({ cwd: copyOfSources() });
  await git`git init --quiet`;
  await git`git add --all`;
  await git`git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m sources`;
  const { stdout: repository } = await git`git rev-parse --show-toplevel`;
  const folder = await install(`git+${pathToFileURL(repository)}`);
  expect(await gradedStatuses(folder)).toEqual(["passed", "wrong-answer"]);
});
