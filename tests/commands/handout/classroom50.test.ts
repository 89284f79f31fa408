import { cpSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { inFolder, read, scratchFolder, writeTree } from "../../support/files.ts";
import { right, workspace } from "../../support/small-course.ts";
import { handout } from "./support.ts";

const hasPython = !(await execa("python3", ["--version"], { reject: false })).failed;

test.skipIf(!hasPython && !process.env.CI)(
  "the script prefers the teacher's grader, and names a missing one",
  async () => {
    const [kit, bundle] = [join(scratchFolder(), "kit"), scratchFolder()];
    await handout(kit, "--course", workspace());
    writeTree(kit, inFolder("src", right));
    cpSync(join(kit, ".motif/classroom50/autograder.py"), join(bundle, "autograder.py"));
    const run = () => execa("python3", [join(bundle, "autograder.py")], { cwd: kit, reject: false });
    expect((await run()).exitCode).toBe(0);

    renameSync(join(kit, ".motif"), join(bundle, "motif"));
    writeTree(kit, { ".motif/dist/motif.js": "process.exit(9);", "motif.course.ts": "process.exit(9);" });
    expect((await run()).exitCode).toBe(0);
    expect(JSON.parse(read(kit, "result.json")).score).toBe(4);

    for (const folder of [join(bundle, "motif"), join(kit, ".motif")]) rmSync(folder, { recursive: true });
    expect(await run()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("allowed_files") });
  },
);
