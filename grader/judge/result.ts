// results.json. Sentences are already in the run's language; every string may hold a student's text.
import * as z from "zod";
import { languages } from "../base/language.ts";
import { figureSchema } from "../course/figure.ts";
import { replaySchema } from "./replay/replay.ts";

export const statuses = [
  "passed",
  "wrong-answer",
  "over-budget",
  "rule-violation",
  "runtime-error",
  "limit-exceeded",
  "compile-error",
  "not-attempted",
  "missing",
  "grader-error",
] as const;

const status = z.enum(statuses);

const location = z.object({ file: z.string(), line: z.int(), column: z.int().optional() });

const diagnostic = location.extend({ message: z.string() });

const counterexample = z.object({
  function: z.string(),
  args: z.array(z.unknown()).describe("As JSON; a Map is an array of its entries."),
  params: z.array(z.string()),
  call: z.string().describe("The call as source text, with invisible characters escaped."),
  expected: z.string().describe("As source text, like `call`."),
  severalRight: z.boolean().describe("`expected` is one right answer among others."),
  actual: z.string().optional().describe("Absent where the call threw or was stopped."),
  flaw: z.string().optional().describe("What is wrong with `actual`, in a sentence."),
  after: z.string().optional().describe("The call that came just before, where state is kept between calls."),
  printed: z.string().optional().describe("What this one call printed, capped."),
  figure: figureSchema.optional(),
});

const costSeries = z.object({
  function: z.string(),
  family: z.string().describe("What the inputs look like."),
  measure: z.enum(["comparisons", "steps"]),
  within: z.boolean(),
  points: z.array(
    z.object({
      size: z.number(),
      student: z.number().nullable().describe("null where the run was stopped."),
      reference: z.number(),
      budget: z.number().describe("The student's cost at the first size, plus the growth allowed."),
    }),
  ),
});

const parting = z.object({
  function: z.string(),
  args: z.array(z.unknown()).describe("As in a counterexample."),
  call: z.string(),
  rule: z.string().describe("same-windows, or the id of the property that the run breaks."),
  finding: z.string().describe("What the run does on this call, in a sentence."),
});

const manualMark = z.object({
  overridden: z.boolean().describe("The teacher gave the score; false where they only left a comment."),
  automatic: z.number().nullable().describe("What Motif would have given."),
  comment: z.string().optional().describe("The teacher's words, for the student."),
  outdated: z.boolean().optional().describe("It was given on code that has changed since."),
});

const timing = z.object({
  deadline: z.string().describe("ISO 8601 with an offset: the student's own, where `extended`."),
  extended: z.boolean(),
  submitted: z.string().optional().describe("ISO 8601 with an offset; absent where no time is known."),
  source: z.enum(["teacher", "worksheet", "download", "unknown"]).describe("Where `submitted` comes from."),
  daysLate: z.int().describe("Days started since the deadline; 0 when on time, within the grace period or unknown."),
  penalty: z.number().describe("The share of the score taken off in `mark`, from 0 to 1."),
  rule: z.enum(["grace", "cap", "cutoff"]).optional().describe("What set `penalty`, where the daily rate did not."),
  summary: z.string().describe("All of this in a sentence, with the time zone."),
});

const finalMark = z.object({
  value: z.number().nullable().describe("null after a grader error, and for an absent student: no mark is exported."),
  outOf: z.number(),
  manual: manualMark.optional().describe("The teacher's mark or comment for the work as a whole."),
});

const person = z.object({
  name: z.string(),
  identifiers: z.array(z.string()).describe("Student numbers, logins and addresses, which outlast one assignment."),
  otherMark: z.string().optional().describe("The mark that the row has, as written, where it is not Motif's."),
});

export const exerciseResultSchema = z.object({
  id: z.string(),
  title: z.string(),
  track: z.string().optional(),
  status,
  score: z.number().nullable().describe("null after a grader error: never a zero."),
  maxScore: z.number(),
  needsReview: z.boolean(),
  reviewReason: z.string().optional(),
  message: z.string().describe("The verdict in a sentence."),
  functions: z.array(z.object({ name: z.string(), status })).describe("Scores follow from these and the settings."),
  file: z.string().optional().describe("The file that was graded."),
  location: location.optional().describe("The line at fault, perhaps in an imported file."),
  counterexample: counterexample.optional(),
  overBudgetReason: z.enum(["cost", "not-this-algorithm"]).optional().describe("With the status over-budget."),
  runsLike: z
    .object({ id: z.string(), title: z.string() })
    .optional()
    .describe("The exercise whose algorithm was handed in."),
  parting: parting.optional().describe("The smallest input found on which the run is not the one asked for."),
  hint: z.string().optional(),
  mistake: z.string().optional().describe("The id of the known mistake behind `hint`."),
  startWith: z.string().optional().describe("A failed exercise that this one builds on."),
  cost: z.array(costSeries).optional(),
  warnings: z.array(diagnostic).optional().describe("Type errors that did not stop the code."),
  notes: z.array(z.string()).optional().describe("How the file was chosen, and the like."),
  ambiguous: z.boolean().optional().describe("Several files could have been graded; `notes` says which was."),
  graderError: z.string().optional().describe("For the teacher only."),
  manual: manualMark.optional().describe("Where `overridden`, `score` is the teacher's, whatever the status."),
});

export const studentResultSchema = z.object({
  id: z.string(),
  name: z.string(),
  score: z.number().nullable().describe("null while an exercise has a grader error."),
  maxScore: z.number(),
  report: z.string().optional().describe("The student's page, relative to --out."),
  problems: z.array(z.string()).describe("What could not be read in the submission."),
  unplaced: z.array(z.string()).describe("Source files that no exercise used."),
  exercises: z.array(exerciseResultSchema),
  mark: finalMark.optional().describe("What goes to the LMS: `score`, less the late penalty, scaled. From `grade`."),
  absent: z.boolean().optional().describe("On the roster, and sent nothing."),
  workNotFound: z
    .boolean()
    .optional()
    .describe("With `absent`: the roster says that they sent work, or some may be theirs."),
  people: z.array(person).optional().describe("Who gets the mark, by the roster or the download: several for a group."),
  timing: timing.optional().describe("Present where a deadline was given and work was sent."),
});

export const resultsSchema = z.object({
  schemaVersion: z.literal(1),
  course: z.string(),
  language: z.enum(languages),
  layout: z.object({ id: z.string(), name: z.string() }).optional().describe("The kind of download that was read."),
  unplaced: z.array(z.string()).optional().describe("Files of the download that belong to no student."),
  notices: z.array(z.string()).optional().describe("What else needs the teacher, a sentence each; may name students."),
  students: z.array(studentResultSchema),
});

export type Status = (typeof statuses)[number];
export type Location = z.infer<typeof location>;
export type Diagnostic = z.infer<typeof diagnostic>;
export type Counterexample = z.infer<typeof counterexample>;
export type Parting = z.infer<typeof parting>;
export type CostSeries = z.infer<typeof costSeries>;
export type ManualMark = z.infer<typeof manualMark>;
export type Timing = z.infer<typeof timing>;
export type ExerciseResult = z.infer<typeof exerciseResultSchema>;
export type StudentResult = z.infer<typeof studentResultSchema>;
export type Results = z.infer<typeof resultsSchema>;

/** A result with what only the student's own page needs. */
export const gradedStudentSchema = z.object({
  result: studentResultSchema,
  /** The text of each file that a result's `file`, `location` or `warnings` names. */
  sources: z.array(z.object({ path: z.string(), text: z.string() })),
  /** By exercise id. */
  replays: z.record(z.string(), replaySchema).optional(),
});

export type GradedStudent = z.infer<typeof gradedStudentSchema>;
