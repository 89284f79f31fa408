// What the runs of an output folder changed, in sentences of their language.
import * as z from "zod";

const change = z.object({
  id: z.string(),
  name: z.string(),
  /** Marks as they are shown, such as `8 / 20`. */
  from: z.string(),
  to: z.string(),
  why: z.array(z.string()),
});

export const changingRunSchema = z.object({ at: z.string(), options: z.array(z.string()), changes: z.array(change) });

export type Change = z.infer<typeof change>;
export type ChangingRun = z.infer<typeof changingRunSchema>;

export interface RunHistory {
  /** The runs that changed something, newest first. */
  runs: ChangingRun[];
  /** Whether the first of them is the run that just ended. */
  justChanged: boolean;
}
