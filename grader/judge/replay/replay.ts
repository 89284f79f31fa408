// A replay, as plain data: what the student's code and the reference did on one input.
import * as z from "zod";

/**
 * Comparisons in a row within one window: where the window starts in the text, the first and last index compared in
 * the pattern, and 1 where the last one matched (all the others did). Then, in a student's run, an index in `places`.
 */
const sweep = z.tuple([z.int(), z.int(), z.int(), z.int(), z.int().optional()]);

const anyRun = {
  /** Absent where the call returned. */
  ending: z.enum(["threw", "stopped"]).optional(),
  /** The run went on after what was kept. */
  cut: z.boolean().optional(),
};

const windowsRun = z.object({
  ...anyRun,
  sweeps: z.array(sweep),
  /** Some comparisons were made on strings built from the arguments, and have no place in the picture. */
  unplaced: z.boolean().optional(),
});

const bitsRun = z.object({
  ...anyRun,
  /** After each character of the text, the state's digits from bit 0 up; empty where none was seen. */
  states: z.array(z.string()),
  place: z.int().optional(),
});

const run = z.union([windowsRun, bitsRun]);

export const replaySchema = z.object({
  /** The names of the two arguments; the same twice where a string slides under itself. */
  names: z.tuple([z.string(), z.string()]),
  call: z.string(),
  text: z.string(),
  pattern: z.string(),
  /** The digit of a state that marks a match. */
  active: z.enum(["0", "1"]),
  /** The input is one of those that measure cost. */
  costly: z.boolean().optional(),
  /** The runs part by their windows, whatever their order inside one: the window that each goes to. */
  fork: z.object({ student: z.int().optional(), reference: z.int().optional() }).optional(),
  student: run.optional(),
  reference: run.optional(),
  /** Lines of the student's code. The reference's run names none. */
  places: z.array(z.object({ file: z.string(), line: z.int() })),
});

export type Sweep = z.infer<typeof sweep>;
export type WindowsRun = z.infer<typeof windowsRun>;
export type BitsRun = z.infer<typeof bitsRun>;
export type Run = z.infer<typeof run>;
export type Replay = z.infer<typeof replaySchema>;

/** docs/replay.md states these. */
export const replayLimits = {
  events: 5000,
  windows: 300,
  states: 600,
  /** Of a run that never ends, enough to see it go round. */
  windowsWhenStopped: 12,
  /** The size of the largest visible case whose reference run a pack carries. */
  packedSize: 48,
} as const;
