import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../../grader/base/installation.ts";
import { folderWith, read } from "../../support/files.ts";
import { skipsOverlaps } from "../../support/searches.ts";

const solution = (id: string) => read(packageRoot, "reference", id, "solution.ts");

// As under WSL or on a network drive: watching succeeds, and nothing ever comes of it.
const noEvents = `data:text/javascript,${encodeURIComponent(`
  import fs from "node:fs";
  import { EventEmitter } from "node:events";
  import { syncBuiltinESMExports } from "node:module";
  fs.watch = () => Object.assign(new EventEmitter(), { close() {} });
  syncBuiltinESMExports();`)}`;

/** Gives a function that waits for the next screen. */
function startWatch(cwd: string, args: string[], nodeOptions: string[] = []) {
  const command = [...nodeOptions, join(packageRoot, "dist/motif.js"), "check", "--watch", "--lang", "en", ...args];
  const child = execa(process.execPath, command, { cwd, reject: false, env: { NO_COLOR: "1" } });
  onTestFinished(async () => {
    child.kill();
    await child;
  });
  const lines = child[Symbol.asyncIterator]();
  return async () => {
    let screen = "";
    while (!screen.includes("Ctrl-C")) {
      const { value, done } = await lines.next();
      if (done) throw new Error((await child).stderr);
      screen += `${value}\n`;
    }
    return screen;
  };
}

test.each([
  ["with events", []],
  ["with no events", ["--import", noEvents]],
])("checks again only what changed or imports it, %s", async (_, nodeOptions) => {
  const folder = folderWith({
    "kmp.ts": 'export { kmp } from "./lib/tools.ts";',
    "lib/tools.ts": solution("kmp"),
    "substring.ts": "export const subString = () => 'x';",
  });
  const screen = startWatch(folder, [], nodeOptions);
  expect(await screen()).toMatch(/1 of 2 passed.*\(substring\)/s);

  writeFileSync(join(folder, "lib/.tools.ts.swap"), skipsOverlaps);
  renameSync(join(folder, "lib/.tools.ts.swap"), join(folder, "lib/tools.ts"));
  expect(await screen()).toMatch(/^Checked again: kmp\n.*0 of 2 passed.*\(kmp\)\n.*wrong/s);

  writeFileSync(join(folder, "substring.ts"), solution("substring"));
  expect(await screen()).toMatch(/^Checked again: substring\n.*1 of 2 passed/s);

  writeFileSync(join(folder, "naive-search.ts"), solution("naive-search"));
  expect(await screen()).toMatch(/^Checked again: naive-search\n.*2 of 3 passed/s);
});

test("outlives the deletion of the file that it was given", async () => {
  const folder = folderWith({ "kmp.ts": skipsOverlaps });
  const screen = startWatch(folder, ["kmp.ts", "--out", "feedback"]);
  expect(await screen()).toContain("0 of 1 passed");
  rmSync(join(folder, "kmp.ts"));
  expect(await screen()).not.toContain("passed");
  writeFileSync(join(folder, "kmp.ts"), solution("kmp"));
  expect(await screen()).toContain("1 of 1 passed");
  expect(JSON.parse(read(folder, "feedback/results.json")).students[0].score).toBe(2);
});
