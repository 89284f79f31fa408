// Takes students from the queue and grades them with the same code as the embedded pool.
import { setTimeout as sleep } from "node:timers/promises";
import type { Course } from "../../course/course.ts";
import { findAnswers } from "../../intake/answers.ts";
import { judgeStudent } from "../../judge/judge-student.ts";
import { Packs } from "../../judge/pack/packs.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { Pool } from "../../sandbox/pool.ts";
import { connect } from "../grade/queue/connection.ts";
import {
  addressedSchema,
  type Identity,
  identityOf,
  type JobReply,
  jobSchema,
  queueName,
  workerName,
} from "../grade/queue/job.ts";

export interface WorkerRequest {
  /** The URL of the Redis server. */
  queue: string;
  course: Course;
  jobs?: number;
}

/** A killed worker's students go back to the queue within about fifteen seconds. */
const recovery = { lockDuration: 10_000, stalledInterval: 3000, maxStalledCount: 3 };

function mismatch(own: Identity, wanted: Identity): string | undefined {
  if (own.version !== wanted.version)
    return `the worker runs Motif ${own.version}, and the job needs ${wanted.version}`;
  return own.course === wanted.course ? undefined : "the worker has a different course";
}

/** Runs until it is interrupted, then finishes the students in hand. */
export async function runWorker({ queue, course, jobs }: WorkerRequest): Promise<void> {
  const identity = identityOf(course);
  const { bullmq, redis, address } = await connect(queue, true);
  const pool = new Pool(jobs);
  const packs = new Packs(course, pool);

  async function handle({ data }: { data: unknown }): Promise<JobReply> {
    const refused = mismatch(identity, addressedSchema.parse(data).identity);
    if (refused) {
      console.log(safeLine(`Refused a job: ${refused}.`));
      // Holding it a moment keeps this worker from taking every job ahead of those that can do them.
      await sleep(500);
      return { refused };
    }
    const { submission, exercises, language, seed } = jobSchema.parse(data);
    console.log(safeLine(`Grading ${submission.name}`));
    const wanted = course.exercises.filter(({ id }) => exercises.includes(id));
    return { graded: await judgeStudent(findAnswers(submission, course), wanted, { packs, pool, language, seed }) };
  }

  const worker = new bullmq.Worker(queueName, handle, {
    connection: redis,
    name: workerName(identity),
    concurrency: pool.size,
    ...recovery,
  });
  let lastError = "";
  worker.on("error", ({ message }) => {
    if (message !== lastError) console.error(safeLine(`motif: Redis at ${address}: ${message}. Still trying.`));
    lastError = message;
  });
  await worker.waitUntilReady();
  console.log(`Waiting for students at ${address}, ${pool.size} at a time. Ctrl-C stops.`);

  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  // Without Redis there is nowhere to send a result, and waiting would never end.
  await worker.close(redis.status !== "ready");
  redis.disconnect();
  await pool.close();
}
