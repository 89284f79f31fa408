// What an output folder knows of its class, as the last run that finished left it.
import { join } from "node:path";
import * as z from "zod";
import { UsageError } from "../../../base/errors.ts";
import { readJsonFile } from "../../../base/json-file.ts";
import type { Language } from "../../../base/language.ts";
import type { SubmissionFacts } from "../../../intake/submission.ts";
import { changingRunSchema } from "../../../report/run-history.ts";
import type { OutputFolder } from "../store/output-folder.ts";
import { memoryMessages } from "./messages.ts";
import { standingSchema } from "./standing.ts";

const strings = z.array(z.string());
const byExercise = z.record(z.string(), z.string());
const localizedText = z.object({ en: z.string(), fr: z.string() });

/** `stamp` tells a file from a newer one of the same name. */
const download = z.object({ path: z.string(), stamp: z.number() });

/** The roster's time of submission, as written. `old`: it is that of earlier work, from a roster not downloaded again. */
const listedTime = z.object({ text: z.string(), old: z.boolean() });

const work = z.object({
  digest: z.string(),
  /** Of the work that this replaced. */
  earlier: strings,
  download,
  facts: z.custom<SubmissionFacts>((value) => typeof value === "object" && value !== null),
  /** Stands for the code that answers each exercise. */
  code: byExercise,
  listedTime: listedTime.optional(),
});

/** What the teacher had before them when they wrote something in the manual marks. */
const basis = z.object({
  written: z.string(),
  exercises: strings,
  maximum: z.number().optional(),
  code: byExercise.optional(),
  /** In place of `code`, where the folder had no record of it. */
  statuses: byExercise.optional(),
});

const student = z.object({
  id: z.string(),
  name: z.string(),
  formerIds: strings,
  /** The ids of their roster rows. */
  people: strings,
  /** Whether any run graded work of theirs. */
  hadWork: z.boolean(),
  work: work.optional(),
  /** The exercises that they answered, graded or not. */
  sent: strings,
  standing: standingSchema,
  /** Every mark that a file to upload gave them. */
  given: z.array(z.number()),
  bases: z.record(z.string(), basis),
});

const recordSchema = z.object({
  version: z.literal(1),
  exercises: strings,
  /** Stands for the seed. Absent from a record that was worked out from results.json. */
  seed: z.string().optional(),
  /** `seen` stands for each roster read, oldest first. `outdated`: work has come since the last. */
  roster: z.object({ seen: strings, outdated: z.boolean() }).optional(),
  layout: z.object({ id: z.string(), name: localizedText, platform: z.string().optional() }).optional(),
  unplaced: z.array(z.object({ download: z.string(), path: z.string(), reason: localizedText })),
  students: z.array(student),
  runs: z.array(changingRunSchema),
});

export type ClassRecord = z.infer<typeof recordSchema>;
export type StudentRecord = z.infer<typeof student>;
export type WorkRecord = z.infer<typeof work>;
export type Basis = z.infer<typeof basis>;
export type Download = z.infer<typeof download>;
export type ListedTime = z.infer<typeof listedTime>;

function pathIn(out: string): string {
  return join(out, ".motif", "class.json");
}

export function readRecord(out: string, language: Language): Promise<ClassRecord | undefined> {
  const refuse = (problem: string): Error => new UsageError(memoryMessages[language].damaged(pathIn(out), problem));
  return readJsonFile(pathIn(out), recordSchema, refuse);
}

export function writeRecord(folder: OutputFolder, record: ClassRecord): Promise<void> {
  return folder.writeInternal(pathIn(folder.root), JSON.stringify(record));
}
