// A new student's first hour, from a clone of the kit, with no registry.
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { XMLParser } from "fast-xml-parser";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageRoot } from "../../../grader/base/installation.ts";
import { motifIn } from "../../support/command.ts";
import { read, sharedFolder } from "../../support/files.ts";
import { skipsOverlaps } from "../../support/searches.ts";
import { handout } from "./support.ts";

const scratch = sharedFolder();
const solution = read(packageRoot, "reference/kmp/solution.ts");
const outsideNpm = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));

function run(cwd: string, command: string, env = {}) {
  const offline = { npm_config_offline: "true", npm_config_cache: join(scratch, "npm-cache") };
  const options = { env: { ...Object.fromEntries(outsideNpm), ...offline, ...env }, extendEnv: false };
  return execa(command, { ...options, cwd, shell: true, reject: false, all: true });
}

async function cloneOf(language: string, name: string): Promise<string> {
  await execa("git", ["clone", "-c", "core.autocrlf=true", join(scratch, language), join(scratch, name)]);
  return join(scratch, name);
}

beforeAll(async () => {
  // Many people's own ignore rules name dist.
  writeFileSync(join(scratch, "ignored"), "dist\n");
  const settings = ["user.name=T", "user.email=t@example.org", "commit.gpgsign=false", "core.excludesFile=../ignored"];
  for (const language of ["en", "fr"]) {
    const cwd = join(scratch, language);
    await handout(cwd, "--exercise", "kmp", "--lang", language);
    for (const args of [["init"], ["add", "."], ["commit", "-m", "Kit"]]) {
      await execa("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd });
    }
  }
});

test.each([
  ["en", "0 of 1 passed", "1 of 1 passed"],
  ["fr", "0 réussi sur 1", "1 réussi sur 1"],
])("the README alone leads to a passing exercise (%s)", async (language, before, after) => {
  const clone = await cloneOf(language, `student-${language}`);
  const readme = read(clone, "README.md");
  const [install, check] = /```\s+(.*?)\s+```/s.exec(readme)[1].split(/\r?\n/);
  expect((await run(clone, install)).exitCode).toBe(0);
  expect((await run(clone, "git status --porcelain")).stdout).toBe("");
  expect(await run(clone, check)).toMatchObject({ exitCode: 1, stdout: expect.stringContaining(before) });

  const links = [...readme.matchAll(/\]\((?!http)(.*?)\)/g)].map(([, path]) => path);
  expect(links.filter((path) => !existsSync(join(clone, path)))).toEqual([]);
  writeFileSync(join(clone, links[1]), solution);
  expect(await run(clone, check)).toMatchObject({ exitCode: 0, stdout: expect.stringContaining(after) });
  const commands = [...readme.matchAll(/^\| `(.*?)`/gm)].map(([, command]) => command);
  expect(commands).toHaveLength(5);
  for (const command of commands.filter((each) => !each.includes("watch"))) {
    const { exitCode, all } = await run(clone, command);
    expect(exitCode, `${command}\n${all}`).toBe(0);
  }
});

describe("the workflows' own steps", () => {
  async function runSteps(clone: string, commands: string[], env = {}) {
    for (const command of commands.slice(0, -1)) expect((await run(clone, command, env)).exitCode).toBe(0);
    return run(clone, commands.at(-1), env);
  }

  test("GitHub: a failure is annotated, summarised and kept", async () => {
    const clone = await cloneOf("en", "github");
    writeFileSync(join(clone, "src/kmp.ts"), `// kmp\n${skipsOverlaps}`);
    const { steps } = parse(read(clone, ".github/workflows/motif.yml")).jobs.check;
    const env = { GITHUB_WORKSPACE: scratch, GITHUB_STEP_SUMMARY: join(scratch, "summary.md") };
    const commands = steps.flatMap((step) => step.run ?? []);
    const { exitCode, stdout } = await runSteps(clone, commands, env);
    expect(exitCode).toBe(1);
    expect(stdout).toMatch(/^::error file=github\/src\/kmp\.ts,line=2,title=.*Wrong answer::/m);
    expect(read(env.GITHUB_STEP_SUMMARY)).toContain("0 of 1 passed");
    expect(read(clone, steps.at(-1).with.path, "index.html")).toContain("Wrong answer");
  });

  test("GitLab: deleting a file does not turn the job green; solving the exercise does", async () => {
    const clone = await cloneOf("en", "gitlab");
    const { script, artifacts } = parse(read(clone, ".gitlab-ci.yml")).motif;
    const report = () => new XMLParser({ ignoreAttributes: false }).parse(read(clone, artifacts.reports.junit));
    await run(clone, "git rm src/kmp.ts");
    expect((await runSteps(clone, script)).exitCode).toBe(1);
    expect(report().testsuites.testsuite.testcase).toHaveProperty("skipped");
    writeFileSync(join(clone, "kmp.ts"), solution);
    expect((await runSteps(clone, script)).exitCode).toBe(0);
    expect(report().testsuites.testsuite).toMatchObject({ "@_tests": "1", "@_failures": "0", "@_skipped": "0" });
    expect(existsSync(join(clone, artifacts.paths[0]))).toBe(true);
  });
});

test.each([[["ada"]], [["ada", "bob"]]])("the teacher grades whole kits: %j", async (names) => {
  const folder = join(scratch, `class-of-${names.length}`);
  for (const name of names) cpSync(join(scratch, "en"), join(folder, name), { recursive: true });
  writeFileSync(join(folder, "ada/src/kmp.ts"), solution);
  await motifIn(scratch, "grade", folder, "--out", `${folder}-out`, "--exercise", "kmp");
  const { students } = JSON.parse(read(`${folder}-out`, "results.json"));
  const found = students.map(({ id, exercises, problems, unplaced }) => [
    id,
    exercises[0].status,
    ...problems,
    ...unplaced,
  ]);
  expect(found).toEqual(names.map((name) => [name, name === "ada" ? "passed" : "not-attempted"]));
});
