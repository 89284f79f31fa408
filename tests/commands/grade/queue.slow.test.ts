import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { describe, expect, it } from "vitest";
import { startMotif } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";
import { freePort, skipRedisTests, startRedis } from "../../support/redis.ts";

const password = "s3cr3t-word";
const sources = [
  "solution.ts",
  "wrong/if-for-while.ts",
  "wrong/steps-back-in-the-text.ts",
  "wrong/stays-after-a-match.ts",
];

/** What the same class gives without a queue. */
let embedded: string[] | undefined;

async function setUp() {
  const folder = scratchFolder();
  for (let student = 0; student < 8; student++) {
    mkdirSync(join(folder, "class", `student-${student}`), { recursive: true });
    cpSync(`reference/kmp/${sources[student % 4]}`, join(folder, "class", `student-${student}`, "kmp.ts"));
  }
  const port = await freePort();
  const url = `redis://:${password}@127.0.0.1:${port}`;
  const grade = (out, ...flags) =>
    startMotif([
      "grade",
      join(folder, "class"),
      "--exercise",
      "kmp",
      "--seed",
      "s",
      "--out",
      join(folder, out),
      ...flags,
    ]);
  const read = (out) =>
    ["results.json", "index.html", "students/student-1.html"].map((name) =>
      readFileSync(join(folder, out, name), "utf8"),
    );
  return {
    folder,
    port,
    url,
    grade,
    async worker(...flags) {
      const worker = startMotif(["worker", "--queue", url, "--jobs", "1", ...flags]);
      await worker.says("Waiting");
      return worker;
    },
    async expectEmbeddedResults(run) {
      const ended = await run.ended;
      expect(ended).toMatchObject({ code: 0 });
      expect(ended.stdout + ended.stderr).not.toContain(password);
      embedded ??= await grade("embedded").ended.then(() => read("embedded"));
      expect(read("queued")).toEqual(embedded);
    },
  };
}

async function expectRefusal(run, cause) {
  const { code, stdout, stderr } = await run.ended;
  expect({ code, stderr }).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  expect(stdout + stderr).not.toContain("s3cr3t");
}

describe.skipIf(skipRedisTests)("grading through Redis", () => {
  it("two workers give the embedded pool's results, leave no job behind, and stop cleanly", async () => {
    const { port, url, grade, worker, expectEmbeddedResults } = await setUp();
    await startRedis(port, password);
    const workers = await Promise.all([worker(), worker()]);
    await expectEmbeddedResults(grade("queued", "--queue", url));
    const redis = new Redis(url);
    expect(await redis.keys("*student-*").finally(() => redis.disconnect())).toEqual([]);
    for (const { child, ended } of workers) {
      child.kill("SIGINT");
      expect(await ended).toMatchObject({ code: 0, stdout: expect.stringContaining("Grading student-") });
      expect(JSON.stringify(await ended)).not.toContain(password);
    }
  });

  it("a worker killed in the middle of a job loses nothing", async () => {
    const { port, url, grade, worker, expectEmbeddedResults } = await setUp();
    await startRedis(port, password);
    const doomed = await worker();
    const run = grade("queued", "--queue", url, "--queue-wait", "100");
    await doomed.says("Grading");
    doomed.child.kill("SIGKILL");
    const heir = await worker();
    await expectEmbeddedResults(run);
    expect(heir.printed.stdout).toContain(/Grading .*/.exec(doomed.printed.stdout)[0]);
  });

  it("a Redis that restarts empty loses nothing", async () => {
    const { port, url, grade, worker, expectEmbeddedResults } = await setUp();
    const kill = await startRedis(port, password);
    const only = await worker();
    const run = grade("queued", "--queue", url, "--queue-wait", "100");
    await only.says("Grading");
    await kill();
    await startRedis(port, password);
    await expectEmbeddedResults(run);
    expect(only.printed.stderr).not.toContain(password);
  });

  it("a worker with another course refuses, which costs nothing once a right one comes", async () => {
    const { folder, port, url, grade, worker, expectEmbeddedResults } = await setUp();
    await startRedis(port, password);
    mkdirSync(join(folder, "other"));
    writeFileSync(join(folder, "other", "motif.course.ts"), 'export default { title: "Other" };');
    const stranger = await worker("--course", join(folder, "other"));
    await expectRefusal(
      grade("queued", "--queue", url, "--queue-wait", "3"),
      /can grade this class: .*(different|another) course/,
    );
    await stranger.says("Refused a job: the worker has a different course");
    await worker();
    await expectEmbeddedResults(grade("queued", "--queue", url));
  });

  it("says so when there is no worker, no Redis, a wrong password or a bad URL", async () => {
    const { port, url, grade } = await setUp();
    await expectRefusal(
      grade("queued", "--queue", url),
      /cannot use Redis at redis:\/\/127\.0\.0\.1:\d+: .*ECONNREFUSED/,
    );
    await expectRefusal(startMotif(["worker", "--queue", url]), /cannot use Redis/);
    await startRedis(port, password);
    await expectRefusal(grade("queued", "--queue", url, "--queue-wait", "1"), /no worker is connected/);
    await expectRefusal(grade("queued", "--queue", url.replace("word", "typo")), /WRONGPASS/);
    await expectRefusal(grade("queued", "--queue", url.replace("-", "/")), /must look like/);
    await expectRefusal(grade("queued", `--queu=${url}`), /unknown option/);
  });
});
