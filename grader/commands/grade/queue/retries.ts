// Sends a student again until they are graded, or have failed too often. Grading is repeatable, so this does no harm.
import type { GradingJob, JobReply } from "./job.ts";
import type { Outcome } from "./job-store.ts";

export function withRetries(dispatch: (job: GradingJob) => Promise<Outcome>): (job: GradingJob) => Promise<JobReply> {
  let lastTries: Promise<unknown> = Promise.resolve();

  /** A job that is refused or lost has not been tried. */
  async function tryOnce(job: GradingJob): Promise<JobReply> {
    for (;;) {
      const outcome = await dispatch(job);
      if ("graded" in outcome || "failed" in outcome) return outcome;
    }
  }

  /** One at a time: a student who brings a worker down takes with them all those whom it had in hand. */
  function tryLast(job: GradingJob): Promise<JobReply> {
    const reply = lastTries.then(() => tryOnce(job));
    lastTries = reply.catch(() => {});
    return reply;
  }

  return async (job) => {
    for (const attempt of [tryOnce, tryOnce]) {
      const reply = await attempt(job);
      if ("graded" in reply) return reply;
    }
    const reply = await tryLast(job);
    return "graded" in reply ? reply : { failed: `the workers failed three times: ${reply.failed}` };
  };
}
