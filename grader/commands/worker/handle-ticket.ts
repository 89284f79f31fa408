// What a worker does with one ticket.
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { describeError } from "../../base/errors.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import {
  type GradingJob,
  type Identity,
  type JobReply,
  jobSchema,
  keyOf,
  type Receipt,
  ticketSchema,
} from "../grade/queue/job.ts";

export interface Desk {
  redis: Redis;
  identity: Identity;
  grade(job: GradingJob): Promise<GradedStudent>;
}

function mismatch(own: Identity, wanted: Identity): string | undefined {
  if (own.version !== wanted.version)
    return `the worker runs Motif ${own.version}, and the job needs ${wanted.version}`;
  return own.course === wanted.course ? undefined : "the worker has a different course";
}

/** Never throws: BullMQ would keep the error's text, which may quote a student. */
async function replyTo(parcel: string, { grade }: Desk): Promise<JobReply> {
  try {
    const job = jobSchema.parse(JSON.parse(parcel));
    console.log(safeLine(`Grading ${job.submission.name}`));
    return { graded: await grade(job) };
  } catch (error) {
    console.error(safeLine(`motif: a job failed: ${describeError(error)}`));
    return { failed: describeError(error) };
  }
}

export async function handleTicket({ id, data }: { id?: string; data: unknown }, desk: Desk): Promise<Receipt> {
  const ticket = ticketSchema.safeParse(data).data;
  // Of a ticket that has expired, only the id is left.
  if (!ticket || !id) return {};
  const refused = mismatch(desk.identity, ticket.identity);
  if (refused) {
    console.log(safeLine(`Refused a job: ${refused}.`));
    // Holding it a moment keeps this worker from taking every job ahead of those that can do them.
    await sleep(500);
    return { refused };
  }
  const key = keyOf("parcel", id);
  const parcel = await desk.redis.get(key);
  // The reply takes over the parcel's expiry, and is dropped if `grade` has withdrawn the parcel meanwhile.
  if (parcel !== null) await desk.redis.set(key, JSON.stringify(await replyTo(parcel, desk)), "KEEPTTL", "XX");
  return {};
}
