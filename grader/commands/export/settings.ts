import * as z from "zod";
import { languages } from "../../base/language.ts";

/** In the autograder zip, beside the scripts. */
export const settingsFile = "motif-autograder.json";

export const settingsSchema = z.object({
  version: z.literal(1),
  exercises: z.array(z.string()),
  language: z.enum(languages),
  seed: z.string().optional(),
  outOf: z.number().optional(),
});

export type AutograderSettings = z.infer<typeof settingsSchema>;
