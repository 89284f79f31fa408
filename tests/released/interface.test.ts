// Programs written against a release keep working: all that it offered is still there.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { packageRoot } from "../../grader/base/installation.ts";
import { exitCodes } from "../../grader/cli/exit-codes.ts";
import { resultsSchema } from "../../grader/judge/result.ts";
import { command } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";
import { commandLines, jsonFields, schemaFields } from "./interface.ts";
import { releases } from "./releases.ts";

const missing = (released, current) => released.filter((item) => !current.includes(item));

describe.each(releases)("since $commit", (release) => {
  it("no command or flag is gone", async () => {
    expect(missing(release.commandLines, await commandLines(command))).toEqual([]);
  });

  it("no export is gone", async () => {
    const api = await import(pathToFileURL(join(packageRoot, "dist", "index.js")).href);
    const exported = Object.entries(api).map(([name, value]) => `${name}: ${typeof value}`);
    expect(missing(release.exports, exported)).toEqual([]);
  });

  it("results.json has every field that it had, and the same statuses", () => {
    const current = schemaFields(z.toJSONSchema(resultsSchema, { io: "input" }));
    expect(missing(release.results, current)).toEqual([]);
    const statuses = current.filter((field) => field.includes(".status = "));
    expect(missing(statuses, release.results)).toEqual([]);
  });

  it("the other JSON documents have every field that they had", async () => {
    expect(missing(release.jsonFields, await jsonFields(command, release.fixtures, scratchFolder()))).toEqual([]);
  });
});

it("exit codes keep their meaning", () => {
  expect(exitCodes).toEqual({ done: 0, notPassed: 1, usage: 2, graderFault: 3 });
});
