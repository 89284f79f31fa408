// What passes through Redis.
import * as z from "zod";
import { digest } from "../../../base/digest.ts";
import { buildStamp, packageVersion } from "../../../base/installation.ts";
import { languages } from "../../../base/language.ts";
import type { Course } from "../../../course/course.ts";
import { comparableDigest } from "../../../course/exercise-files.ts";
import { gradedStudentSchema } from "../../../judge/result.ts";

export const queueName = "motif";

const identitySchema = z.object({ version: z.string(), course: z.string() });

/** Read before the rest, so that a job from another version is refused for that, whatever its shape. */
export const addressedSchema = z.object({ identity: identitySchema });

export const jobSchema = addressedSchema.extend({
  exercises: z.array(z.string()),
  language: z.enum(languages),
  seed: z.string().optional(),
  submission: z.object({
    id: z.string(),
    name: z.string(),
    files: z.array(z.object({ path: z.string(), text: z.string(), supporting: z.boolean().optional() })),
    problems: z.array(z.object({ en: z.string(), fr: z.string() })),
    otherFiles: z.array(z.string()).optional(),
  }),
});

export const replySchema = z.union([z.object({ graded: gradedStudentSchema }), z.object({ refused: z.string() })]);

export type Identity = z.infer<typeof identitySchema>;
export type GradingJob = z.infer<typeof jobSchema>;
export type JobReply = z.infer<typeof replySchema>;

/** Two machines with one identity give the same verdicts. Points are left out: the teacher's side applies them. */
export function identityOf(course: Course): Identity {
  const { strictTypes, feedback } = course.settings;
  const exercises = course.exercises.map(({ id, track }) => [id, track, comparableDigest(course, id)]);
  const { sources, judging } = buildStamp();
  return {
    version: `${packageVersion()}+${digest(sources, judging).slice(0, 8)}`,
    course: digest(exercises, strictTypes, feedback),
  };
}

/** A worker's name in Redis, by which the teacher's side sees whether any can serve it. */
export function workerName(identity: Identity): string {
  return digest(identity.version, identity.course);
}
