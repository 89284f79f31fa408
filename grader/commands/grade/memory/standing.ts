// A student's mark and all that made it, small enough to keep from one run to the next.
import * as z from "zod";
import { exerciseResultSchema, type ManualMark, type StudentResult } from "../../../judge/result.ts";

const exercise = exerciseResultSchema
  .pick({ status: true, overBudgetReason: true, maxScore: true })
  .extend({ automatic: z.number().nullable(), manual: z.number().optional() });

export const standingSchema = z.object({
  mark: z.number().nullable(),
  outOf: z.number(),
  absent: z.boolean(),
  manual: z.number().optional(),
  timing: z.object({ penalty: z.number(), deadline: z.string(), submitted: z.string().optional() }).optional(),
  exercises: z.record(z.string(), exercise),
});

export type Standing = z.infer<typeof standingSchema>;
export type ExerciseStanding = z.infer<typeof exercise>;

function givenByHand(manual: ManualMark | undefined, value: number | null | undefined): number | undefined {
  return manual?.overridden ? (value ?? undefined) : undefined;
}

export function standingOf({ mark, maxScore, absent = false, timing, exercises }: StudentResult): Standing {
  return {
    mark: mark?.value ?? null,
    outOf: mark?.outOf ?? maxScore,
    absent,
    manual: givenByHand(mark?.manual, mark?.value),
    timing: timing && { penalty: timing.penalty, deadline: timing.deadline, submitted: timing.submitted },
    exercises: Object.fromEntries(
      exercises.map(({ id, status, overBudgetReason, score, maxScore, manual }) => [
        id,
        {
          status,
          overBudgetReason,
          maxScore,
          automatic: manual ? manual.automatic : score,
          manual: givenByHand(manual, score),
        },
      ]),
    ),
  };
}
