import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa, execaNode } from "execa";
import { describe, expect, test } from "vitest";
import { isPlainData } from "../../grader/commands/shared/trust/plain-data.ts";
import { studentSign } from "../../grader/commands/shared/trust/student-signs.ts";
import { handout, motifOf } from "../commands/handout/support.ts";
import { command, motifIn } from "../support/command.ts";
import { folderWith, inFolder, read, scratchFolder, writeTree } from "../support/files.ts";
import { courseWith } from "../support/scaffolded-course.ts";
import { right, workspace } from "../support/small-course.ts";

const kmp = "export function kmp() { return []; }";
/** A course file that leaves `ran` beside itself. */
const telltale = `require("node:fs").writeFileSync(__dirname + "/ran", ""); export default { title: "Sent" };`;
const sent = (files = {}) => folderWith({ "motif.course.ts": telltale, "kmp.ts": kmp, ...files });
const wholeCourse = (files = {}) => writeTree(workspace(), { "motif.course.ts": telltale, ...files });

function hasRun(folder: string): boolean {
  const ran = existsSync(join(folder, "ran"));
  rmSync(join(folder, "ran"), { force: true });
  return ran;
}

describe("a student's folder is told from a course", () => {
  test.each([
    ["answer", { "double.ts": "" }],
    ["answer", { "Double (2).js": "" }],
    ["answer", { "kmp.ts": kmp }],
    ["answer", { "mine.ts": right["double.ts"] }],
    ["answer", { "double.txt": right["double.ts"] }],
    ["answer", { "src/lab/mine.js": kmp }],
    ["answer", { "src/work.zip": "" }],
    ["answer", { "kmp.ts": kmp, "shared.ts": 'import "./kmp.ts";' }],
    ["answer", { "mine.ts": kmp, "motif.course.ts": 'import "./mine.ts";' }],
    ["kit", { ".motif/kit.json": "{}" }],
    ["kit", { "kit.json": "{}" }],
    [undefined, inFolder("submissions/ana", right)],
    [undefined, { ...inFolder("kit/src", right), "kit/.motif/kit.json": "{}", "lab.zip": "" }],
    [
      undefined,
      { "double.test.ts": right["double.ts"], "publish.mjs": "run();", "src/tool.ts": "", "kmp.txt": "To do" },
    ],
    [undefined, { "shared.ts": right["double.ts"] }],
  ])("%s: a whole course with %j", (kind, files) => {
    expect(studentSign(wholeCourse(files))?.kind).toBe(kind);
  });

  test.each([
    [{ "motif.course.ts": telltale }],
    [{ "motif.course.ts": telltale, "unknown.ts": "export const f = 1;", ".motif/api.d.ts": "" }],
    [{ "motif.course.ts": telltale, "exercises/a/exercise.ts": "", "reference/": "", "lab/kmp.ts": kmp }],
    [{ "motif.course.ts": 'export default { title: "a" };', "work.zip": "" }],
    [{ "motif.course.ts": 'export default { title: "a" };', "exercises/a/exercise.ts": telltale }],
  ])("part of a course: %j", (files) => {
    expect(studentSign(folderWith(files))?.kind).toBe("partial");
  });

  test("a course just started is one, whatever lies beside it", () => {
    expect(studentSign(courseWith({ "lab.zip": "", "tool.js": "" }, []))).toBeUndefined();
  });

  test.each([
    "export default { title: run() };",
    "export default { title: `a` };",
    "export default { get title() {} };",
    'export default { title: "//", a: run() };',
    "export default {}; // \u2028 run(); ({}",
    'import "./other.ts"; export default {};',
    "export default defineCourse({}); run({});",
  ])("%j is more than data", (source) => {
    expect(isPlainData(source)).toBe(false);
  });
});

describe("with no terminal", () => {
  test("the installed course is used, and standard output stays JSON", async () => {
    const folder = sent();
    const { stdout, stderr } = await motifIn(folder, "list", "--json");
    expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining({ id: "kmp" }));
    expect(stderr).toMatch(/kmp\.ts\. Using the installed course\.\n.*--course/);
    expect((await motifIn(folder, "show", "kmp", "--lang", "fr")).stderr).toContain("le cours installé");
    expect(hasRun(folder)).toBe(false);
    await motifIn(folder, "list", "--course", ".");
    expect(hasRun(folder)).toBe(true);
  });

  test.each([
    "check --exercise none",
    "grade . --out out --exercise none",
    "trace none",
    "race --text a --pattern a --exercise none",
    "verify --exercise none",
    "handout kit --exercise none",
    "export gradescope --exercise none",
    "worker --queue none",
    "new sort",
  ])("%s runs nothing of the student's", async (line) => {
    const folder = sent();
    const { exitCode, stderr } = await motifIn(folder, ...line.split(" "));
    expect([exitCode, hasRun(folder)]).toEqual([2, false]);
    expect(stderr).toContain("is not run");
  });

  test("a whole course runs, but not as the work that is checked", async () => {
    const folder = wholeCourse();
    for (const words of [[], ["."], ["double"]]) {
      await motifIn(folder, "check", ...words, "--exercise", "none");
      expect(hasRun(folder)).toBe(false);
    }
    expect(await motifIn(folder, "check", folderWith(right))).toMatchObject({ exitCode: 0, stderr: "" });
    expect(hasRun(folder)).toBe(true);
  });

  test("an output folder cannot bring a student's course, but keeps one that the teacher named", async () => {
    const course = wholeCourse(right);
    const options = JSON.stringify({ version: 1, course });
    const root = folderWith({ ...inFolder("class/ana", right), "sent/motif-options.json": options });
    const grade = (...args) => motifIn(root, "grade", "class", "--jobs", "1", "--out", ...args);
    expect(await grade("sent")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("motif-options.json") });
    expect(hasRun(course)).toBe(false);
    expect((await grade("own", "--course", course)).exitCode).toBe(0);
    expect(await grade("own")).toMatchObject({ exitCode: 0, stderr: "" });
    expect((await grade("sent")).exitCode).toBe(2);
  });

  test("a kit's grader keeps to its own course, in silence", async () => {
    const kit = join(scratchFolder(), "kit");
    await handout(kit, "--course", workspace());
    writeTree(kit, { "motif.course.ts": telltale, ...inFolder("src", right) });
    expect(await motifOf(kit, "check")).toMatchObject({ exitCode: 0, stderr: "" });
    expect(hasRun(kit)).toBe(false);
  });

  test.skipIf(process.platform === "win32")("init writes through no link", async () => {
    const precious = join(folderWith({ notes: "mine" }), "notes");
    const folder = sent({ ".motif/": "" });
    symlinkSync(precious, join(folder, ".motif", "api.d.ts"));
    expect((await motifIn(folder, "init", "--types")).exitCode).toBe(2);
    expect(read(precious)).toBe("mine");
  });
});

// util-linux's `script` gives the command a terminal.
describe.skipIf(process.platform !== "linux")("at a terminal", () => {
  async function typing(answer: string, cwd: string, variables: object) {
    const env = { LC_ALL: "C", SHELL: "/bin/sh", NODE: process.execPath, MOTIF: command, ...variables };
    const args = ["-qec", '"$NODE" "$MOTIF" list', "/dev/null"];
    const { stdout } = await execa("script", args, { cwd, env, input: `${answer}\n` });
    return { asked: stdout.includes("[y/N]"), ran: hasRun(cwd), stdout };
  }
  const user = () => ({ MOTIF_STATE_DIR: scratchFolder() });

  test("the default is no, which holds everywhere until its file is deleted", async () => {
    const [folder, env] = [wholeCourse(), user()];
    expect(await typing("", folder, env)).toMatchObject({ asked: true, ran: false });
    const { stdout, ...second } = await typing("y", folder, env);
    expect(second).toEqual({ asked: false, ran: false });
    await execaNode(command, ["list"], { cwd: folder, env });
    expect(hasRun(folder)).toBe(false);
    rmSync(/delete (.*\.json)/.exec(stdout)[1]);
    expect(await typing("y", folder, env)).toMatchObject({ asked: true, ran: true });
  });

  test("a yes outlives edits to a course, but not another folder at its path", async () => {
    const [folder, env] = [wholeCourse(), user()];
    await typing("y", folder, env);
    writeTree(folder, { "motif.course.ts": `${telltale} // edited` });
    expect(await typing("n", folder, env)).toMatchObject({ asked: false, ran: true });
    const next = wholeCourse();
    rmSync(folder, { recursive: true });
    cpSync(next, folder, { recursive: true });
    expect(await typing("n", folder, env)).toMatchObject({ asked: true, ran: false });
  });

  test("where there are answers, a yes is for that code only", async () => {
    const [folder, env] = [sent(), user()];
    await typing("oui", folder, env);
    writeTree(folder, { "kmp.ts": `${kmp} // edited` });
    expect(await typing("n", folder, env)).toMatchObject({ asked: false, ran: true });
    writeTree(folder, { "motif.course.ts": `${telltale} // the next student's` });
    expect(await typing("n", folder, env)).toMatchObject({ asked: true, ran: false });
  });

  test("with no home folder, the answer holds once and is not kept in the folder", async () => {
    const folder = sent();
    const outcome = await typing("y", folder, { MOTIF_STATE_DIR: "", XDG_STATE_HOME: "", HOME: "" });
    expect(outcome).toMatchObject({ ran: true, stdout: expect.stringContaining("this command only") });
    expect(readdirSync(folder).sort()).toEqual(["kmp.ts", "motif.course.ts"]);
  });

  test("init vouches for its own course, and not for exercises that were there", async () => {
    const [fresh, used, env] = [scratchFolder(), scratchFolder(), user()];
    mkdirSync(join(used, "exercises"));
    for (const cwd of [fresh, used]) await execaNode(command, ["init"], { cwd, env });
    await execaNode(command, ["new", "total"], { cwd: fresh, env });
    expect((await typing("n", fresh, env)).asked).toBe(false);
    expect((await typing("n", used, env)).asked).toBe(true);
  });
});
