import { join } from "node:path";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startMotif } from "../../support/command.ts";
import { freePort, selfSigned, skipRedisTests, startRedis, startRelay } from "../../support/redis.ts";
import { resultsIn, right, workspace } from "../../support/small-course.ts";

const password = "s3cr3t-word";
const seed = "private-seed";
const work = { ...right, "double.ts": `${right["double.ts"]} // private-code` };

const until = (condition) => vi.waitUntil(condition, { timeout: 90_000, interval: 20 });
const warns = (run, text) => until(() => run.printed.stderr.includes(text));

/** The environment of a worker that runs `code` as it takes up a student. */
function onGrading(name, code) {
  const patch = `const { log } = console;
    console.log = (line) => { log(line); if (line === "Grading ${name}") { ${code} } };`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(patch)}` };
}

async function setUp(...settings) {
  const root = workspace({ Ana: work, Bo: work, Cy: work });
  const port = await freePort();
  const kill = await startRedis(port, password, ...settings);
  const at = (to, database = "") => `redis://:${password}@127.0.0.1:${to}${database}`;
  const redis = new Redis(at(port)).on("error", () => {});
  onTestFinished(() => redis.disconnect());
  const startWorker = (url = at(port), env = {}) =>
    startMotif(["worker", "--course", root, "--queue", url, "--jobs", "1"], env);
  const readers = { string: "GET", hash: "HGETALL", set: "SMEMBERS", stream: "XRANGE - +" };
  return {
    root,
    port,
    at,
    kill,
    redis,
    startWorker,
    async worker(url = at(port), env = {}) {
      const worker = startWorker(url, env);
      await worker.says("Waiting");
      return worker;
    },
    grade(url = at(port), wait = 100, env = {}) {
      const flags = ["--course", root, "--out", join(root, "out"), "--seed", seed, "--queue-wait", `${wait}`];
      return startMotif(["grade", join(root, "class"), "--queue", url, ...flags], env);
    },
    queued: () => until(async () => (await redis.llen("bull:motif:wait")) === 3),
    scores: () => resultsIn(root).students.map(({ score }) => score),
    /** The seconds left to each key that holds code, the seed or a result; -1 is for ever. */
    async privateKeys() {
      const found = {};
      for (const key of await redis.keys("*")) {
        const type = await redis.type(key);
        if (type === "none") continue;
        const [command, ...rest] = (readers[type] ?? `${type === "list" ? "L" : "Z"}RANGE 0 -1`).split(" ");
        if (/private-|Ana|Cy/.test(JSON.stringify(await redis.call(command, key, ...rest))))
          found[key] = await redis.ttl(key);
      }
      return found;
    },
  };
}

async function expectRefusal(run, cause) {
  await until(() => run.child.exitCode !== null);
  const { code, stdout, stderr } = await run.ended;
  expect({ code, stderr }).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  expect(stdout + stderr).not.toContain("s3cr3t");
}

function expectAllToExpire(keys) {
  expect(Object.values(keys).map((seconds) => seconds > 0 && seconds <= 300)).toEqual([true, true, true]);
}

describe.skipIf(skipRedisTests)("the connection to Redis", () => {
  it("REDISS:// speaks TLS with SNI on every connection, as a user with an encoded password", async () => {
    const { port, redis, worker, grade, scores } = await setUp();
    await redis.acl("SETUSER", "t@cher", "on", ">p@ss/%", "~bull:motif:*", "+@all");
    const certificate = selfSigned();
    const relay = await startRelay(port, certificate);
    const url = `REDISS://t%40cher:p%40ss%2F%25@localhost:${relay.port}/2`;
    const env = { NODE_EXTRA_CA_CERTS: certificate.file };
    await expectRefusal(grade(url), /self.signed certificate/);
    await worker(url, env);
    expect(await grade(url, 100, env).ended).toMatchObject({ code: 0 });
    expect(scores()).toEqual([4, 4, 4]);
    // The worker's own, its blocking one, and that of grade.
    expect(relay.names.length).toBeGreaterThanOrEqual(3);
    expect(new Set(relay.names)).toEqual(new Set(["localhost"]));
  });

  it("hides the password of a misspelt option in any letter case", async () => {
    await expectRefusal(startMotif(["list", `--queu=REDISS://:${password}@localhost`]), /unknown option/);
  });

  it("refuses a database that Redis lacks", async () => {
    const { port, at, grade, startWorker } = await setUp();
    await expectRefusal(grade(at(port, "/99"), 1), /cannot use Redis .*DB index is out of range/);
    await expectRefusal(startWorker(at(port, "/99")), /cannot use Redis .*DB index is out of range/);
  });

  it("never falls back on database 0 when Redis comes back without its own", async () => {
    const { port, at, kill, redis, worker, grade } = await setUp();
    const only = await worker(at(port, "/5"));
    const run = grade(at(port, "/6"), 10);
    await warns(run, "no worker");
    await kill();
    await startRedis(port, password, "--databases", "1");
    await warns(only, "DB index is out of range");
    await expectRefusal(run, /does not answer .*DB index is out of range/);
    expect(await redis.keys("*")).toEqual([]);
  });

  it("gives up on a server that accepts and says nothing", async () => {
    const { port, at, grade, startWorker } = await setUp();
    const relay = Object.assign(await startRelay(port), { cut: true });
    await Promise.all(
      [grade(at(relay.port)), startWorker(at(relay.port))].map((run) => expectRefusal(run, /no answer/)),
    );
  });
});

describe.skipIf(skipRedisTests)("grade never waits in silence", () => {
  it("for a worker on another database", async () => {
    const { port, at, worker, grade } = await setUp();
    await worker(at(port, "/1"));
    await expectRefusal(grade(at(port), 1), /on database 0 .* but a worker is on database 1/);
  });

  it("for a frozen worker", async () => {
    const { worker, grade } = await setUp();
    (await worker()).child.kill("SIGSTOP");
    await expectRefusal(grade(undefined, 1), /connected, but do not respond/);
  });

  it("for a worker that takes nothing", async () => {
    const { redis, worker, grade } = await setUp();
    const queue = new Queue("motif", { connection: redis });
    await queue.pause();
    await worker();
    const run = grade(undefined, 1);
    await warns(run, "no student has come back");
    await queue.resume();
    expect(await run.ended).toMatchObject({ code: 0 });
  });

  it("for a Redis that is full", async () => {
    const { grade } = await setUp("--maxmemory", "1");
    await expectRefusal(grade(undefined, 1), /OOM/);
  });

  it("and needs no CLIENT LIST", async () => {
    const { redis, worker, grade } = await setUp();
    await redis.acl("SETUSER", "default", "-client|list");
    await expectRefusal(grade(undefined, 1), /no worker is connected/);
    await worker();
    expect(await grade(undefined, 5).ended).toMatchObject({ code: 0 });
  });
});

describe.skipIf(skipRedisTests)("what stays in Redis", () => {
  it("nothing private after a whole run", async () => {
    const { worker, grade, privateKeys } = await setUp();
    await worker();
    expect(await grade().ended).toMatchObject({ code: 0 });
    expect(await privateKeys()).toEqual({});
  });

  it.each(["SIGINT", "SIGTERM", "SIGHUP"])("no job after %s, which still ends the process", async (signal) => {
    const { redis, grade, queued, privateKeys } = await setUp();
    const run = grade();
    await queued();
    run.child.kill(signal);
    await run.ended;
    expect(run.child.signalCode).toBe(signal);
    expect(await privateKeys()).toEqual({});
    expect(await redis.keys("*student-*")).toEqual([]);
  });

  it("no result of a student who was in a worker's hands at Ctrl-C", async () => {
    const { redis, worker, grade, privateKeys } = await setUp();
    const only = await worker(undefined, onGrading("Ana", 'process.kill(process.pid, "SIGSTOP")'));
    const run = grade();
    await only.says("Grading Ana");
    run.child.kill("SIGINT");
    await run.ended;
    expect(await privateKeys()).toEqual({});
    only.child.kill("SIGCONT");
    await until(async () => (await redis.llen("bull:motif:active")) === 0);
    expect(await privateKeys()).toEqual({});
  });

  it("after SIGKILL, only keys that expire, even once a worker has put results in them", async () => {
    const { redis, worker, grade, queued, privateKeys } = await setUp();
    const run = grade();
    await queued();
    run.child.kill("SIGKILL");
    await run.ended;
    expectAllToExpire(await privateKeys());
    await worker();
    await until(async () => (await redis.zcard("bull:motif:completed")) === 3);
    expectAllToExpire(await privateKeys());
  });

  it("after a lost network, only keys that expire", async () => {
    const { port, at, grade, queued, privateKeys } = await setUp();
    const relay = await startRelay(port);
    const run = grade(at(relay.port), 10);
    await queued();
    relay.cut = true;
    await expectRefusal(run, /could not be removed.*\n.*does not answer/);
    expectAllToExpire(await privateKeys());
  });

  it("a live run renews its jobs, and sends again those that have expired", async () => {
    const { redis, worker, grade, queued, privateKeys, scores } = await setUp();
    const run = grade();
    await queued();
    const [key] = Object.keys(await privateKeys());
    await redis.expire(key, 200);
    await until(async () => (await redis.ttl(key)) > 200);
    run.child.kill("SIGSTOP");
    await redis.del(await redis.keys("*student-*"));
    const only = await worker();
    await until(async () => (await redis.llen("bull:motif:wait")) + (await redis.keys("*student-*")).length === 0);
    run.child.kill("SIGCONT");
    expect(await run.ended).toMatchObject({ code: 0 });
    expect(scores()).toEqual([4, 4, 4]);
    expect(only.printed.stderr).toBe("");
  });
});

describe.skipIf(skipRedisTests)("a student on whom the workers fail", () => {
  it("gets grader-error after three tries, holds up nobody, and is graded by the next run", async () => {
    const { root, worker, grade, scores } = await setUp();
    const faulty = await worker(undefined, onGrading("Bo", 'throw new Error("out of luck")'));
    expect(await grade().ended).toMatchObject({
      code: 3,
      stdout: expect.stringMatching(/Bo.*three times: out of luck/s),
    });
    expect(scores()).toEqual([4, null, 4]);
    expect(resultsIn(root).students[1].exercises.map(({ status }) => status)).toEqual(["grader-error", "grader-error"]);
    faulty.child.kill("SIGTERM");
    expect((await faulty.ended).stdout.match(/Grading Bo/g)).toHaveLength(3);
    const sound = await worker();
    expect(await grade().ended).toMatchObject({ code: 0 });
    expect(scores()).toEqual([4, 4, 4]);
    expect(sound.printed.stdout.match(/Grading .*/g)).toEqual(["Grading Bo"]);
  });

  it("brings down three workers and no more", async () => {
    const { startWorker, grade, scores } = await setUp();
    const deadly = onGrading("Bo", 'process.kill(process.pid, "SIGKILL")');
    const run = grade();
    for (let death = 0; death < 3; death++) await startWorker(undefined, deadly).ended;
    startWorker();
    expect(await run.ended).toMatchObject({ code: 3, stdout: expect.stringContaining("the worker stopped") });
    expect(scores()).toEqual([4, null, 4]);
  });
});

describe.skipIf(skipRedisTests)("polling", () => {
  it("sends each student once, and never reads their code back", async () => {
    const { port, at, grade, queued } = await setUp();
    const relay = await startRelay(port);
    grade(at(relay.port));
    await queued();
    const polls = () => relay.toRedis.split("evalsha").length;
    const before = polls();
    await until(() => polls() > before + 10 || relay.fromRedis.includes("private-code"));
    expect(relay.fromRedis).not.toContain("private-code");
    expect(relay.toRedis.match(/private-code/g)).toHaveLength(3);
  });
});
