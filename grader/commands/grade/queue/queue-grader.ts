// The teacher's side of the queue.
import type { Grader, GraderOptions } from "../../shared/grader.ts";
import { openGrader } from "../../shared/open-grader.ts";
import { beforeSignal } from "./before-signal.ts";
import { connect } from "./connection.ts";
import { Dispatcher } from "./dispatcher.ts";
import { identityOf } from "./job.ts";
import { withRetries } from "./retries.ts";
import { ungraded } from "./ungraded.ts";

const defaultStudentsAtOnce = 16;

/** `waitSeconds` is how long Redis, or every suitable worker, may be away. */
export async function openQueueGrader(url: string, waitSeconds: number, options: GraderOptions): Promise<Grader> {
  const { course, exercises, language, seed, jobs = defaultStudentsAtOnce } = options;
  const identity = identityOf(course);
  const dispatcher = new Dispatcher(await connect(url, false), identity, waitSeconds);
  const gradeOnWorkers = withRetries((job) => dispatcher.dispatch(job));
  const releaseSignals = beforeSignal(() => dispatcher.close());
  const local = openGrader(options);
  return {
    jobs,
    fingerprint: local.fingerprint,
    async grade(submission, only = exercises.map(({ id }) => id)) {
      if (only.length === 0 || submission.files.length === 0) return local.grade(submission, only);
      const reply = await gradeOnWorkers({ exercises: only, language, seed, submission });
      if ("graded" in reply) return reply.graded;
      const wanted = exercises.filter(({ id }) => only.includes(id));
      return ungraded(await local.grade(submission, []), wanted, reply.failed, options);
    },
    async close() {
      await Promise.all([local.close(), dispatcher.close()]).finally(releaseSignals);
    },
  };
}
