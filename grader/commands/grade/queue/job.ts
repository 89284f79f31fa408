// What passes through Redis. BullMQ cannot expire a waiting job, and copies each result into its stream of events.
// So it carries only a ticket, and all that is private goes in a parcel: a key of our own, which always has an expiry.
import * as z from "zod";
import { digest } from "../../../base/digest.ts";
import { buildStamp, packageVersion } from "../../../base/installation.ts";
import { languages } from "../../../base/language.ts";
import type { Course } from "../../../course/course.ts";
import { comparableDigest } from "../../../course/exercise-files.ts";
import { gradedStudentSchema } from "../../../judge/result.ts";

export const queueName = "motif";

/** Under BullMQ's prefix, so that one access rule covers every key. */
export function keyOf(kind: "parcel" | "alive", name: string): string {
  return `bull:${queueName}:${kind}:${name}`;
}

const identitySchema = z.object({ version: z.string(), course: z.string() });

/** Every version reads this much, so a job from another one is refused for that, whatever else it holds. */
export const ticketSchema = z.object({ identity: identitySchema });

/** What a worker gives back to BullMQ. */
export const receiptSchema = z.object({ refused: z.string().optional() });

/** The parcel, as `grade` sends it. */
export const jobSchema = z.object({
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

/** What the worker puts in its place. */
export const replySchema = z.union([z.object({ graded: gradedStudentSchema }), z.object({ failed: z.string() })]);

export type Identity = z.infer<typeof identitySchema>;
export type Ticket = z.infer<typeof ticketSchema>;
export type Receipt = z.infer<typeof receiptSchema>;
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
