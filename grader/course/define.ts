// What a course author writes. docs/authoring.md is the guide.
import type { Arbitrary } from "fast-check";
import type { Language } from "../base/language.ts";
import type { Answer, AnyArgs } from "./answer.ts";
import type { RunShape } from "./run-shape.ts";
import type { Text } from "./text.ts";

/** Built-ins that a graded call may not use, however the call is spelt. */
export interface Rule {
  /** The rule, as the student reads it. */
  text: Text;
  /** String methods that may not be called at all. */
  stringMethods?: string[];
  /** Forbids regular expressions, and looking for two or more characters with `indexOf`, `split` and their kin. */
  builtInSearch?: boolean;
}

/** Inputs of one shape and growing size. What is judged is the growth in cost from the first size to the last. */
export interface Family<Args extends AnyArgs = AnyArgs> {
  /** What the inputs look like, as the student reads it. */
  label: Text;
  /** Two or more, ascending. Each is a point of the chart. */
  sizes: number[];
  input(size: number): Args;
  /** How many times the costliest accepted variant's growth is allowed. Defaults: 1.5 and 3. */
  tolerance?: { comparisons?: number; steps?: number };
  /**
   * Steps allowed for each added character or element, so that copying the input is free. Default: 8, but none for
   * an array of which the accepted solutions read only a small part.
   */
  copyAllowance?: number;
}

export interface Cost<Args extends AnyArgs = AnyArgs> {
  /** Steps are always judged; this adds character comparisons. */
  comparisons?: boolean;
  families: Family<Args>[];
}

/** A mistake that many exercises share, described by its effect on the reference, so that it needs no file. */
export interface Slip<Args extends AnyArgs = AnyArgs> {
  id: string;
  hint: Text;
  /** The arguments that the mistaken code works on; `undefined` where its result is anyone's guess. */
  args?(...args: Args): AnyArgs | undefined;
  /** What the mistaken code returns, given what the reference returns. */
  // biome-ignore lint/suspicious/noExplicitAny: the reference's return type is the author's to state.
  value?(right: any, ...args: Args): unknown;
}

/** Tests that students may see. They can stand in hidden.ts when the code that makes them gives an answer away. */
export interface VisibleTests<Args extends AnyArgs = AnyArgs> {
  /** Inputs only: the reference gives the expected values. */
  cases?: Args[];
  /** Inputs so large that running out of steps or depth means over budget, not an endless loop. */
  heavy?: Args[];
  cost?: Cost<Args>;
  /** The inputs on which `run` is judged. They are cases too. */
  probes?: Args[];
  slips?: Slip<Args>[];
  /** Simpler inputs to try when shrinking, where arguments depend on one another or are not strings, numbers or arrays. */
  simplify?(...args: Args): Args[];
}

export interface FunctionDefinition<Args extends AnyArgs = AnyArgs> extends VisibleTests<Args> {
  /** Parameter names, in order. */
  params: string[];
  /** How a returned value is read and checked. Default: it must equal the reference's. */
  // biome-ignore lint/suspicious/noExplicitAny: the value type is private to each answer.
  answer?: Answer<Args, any>;
  /** Worked examples, run first. `returns` is checked against the reference. */
  examples: { args: Args; returns: unknown }[];
  /** Whether an input is within the contract. Shrinking stays inside it, and without it failures are not shrunk. */
  accepts?(...args: Args): boolean;
  /**
   * How a run is replayed. `windows`: the second argument slides under the first, or a lone string under itself.
   * `bits`: a state of one bit for each character of the second argument, after each character of the first.
   * `inverted-bits`: the same, where 0 marks a match.
   */
  replay?: "windows" | "bits" | "inverted-bits";
  /** What a run must look like, on each of the `probes`. */
  run?: RunShape<Args>;
  /** Enters the function in `motif race`, with these arguments. Its answer lists positions, or pairs that end in one. */
  race?(text: string, pattern: string): Args;
}

export interface ExerciseDefinition {
  title: Text;
  /** Exercises that a student should pass first. */
  buildsOn?: string[];
  rules?: Rule[];
  /** A string used as a key costs no steps. By default it costs its length, so that a lookup cannot hide a comparison. */
  freeKeys?: boolean;
  /** By exported name. Each earns an equal share of the points. */
  functions: Record<string, FunctionDefinition>;
}

export interface HiddenTests<Args extends AnyArgs = AnyArgs> extends VisibleTests<Args> {
  /** Fixed inputs that students never see. */
  secret?: Args[];
  /** Inputs drawn from the teacher's seed. */
  random?: { from: Arbitrary<Args>; count: number }[];
  /**
   * Turns the input of a cost family, at a size that no kit has, into a hidden one of the same kind. `random` is a
   * positive integer drawn from the seed, the same for a whole family.
   */
  vary?(random: number, ...args: Args): Args;
  /** Probes drawn from the teacher's seed. They can only ask for a review, so that no mark hangs on the seed. */
  randomProbes?: { from: Arbitrary<Args>; count: number }[];
}

export interface HiddenDefinition {
  functions: Record<string, HiddenTests>;
  /** Exercises of the same kind share a name here; `motif verify` hands in each one's reference as all the others. */
  kind?: string;
  /** The exercises of this kind whose reference may pass here, being a refinement of this algorithm. */
  mayPass?: string[];
}

export interface CourseSettings {
  /** Points for an exercise that `points` does not list. */
  defaultPoints: number;
  points: Record<string, number>;
  /** The share of the points for right answers that are over budget, from 0 to 1. */
  overBudgetShare: number;
  /** Whether a type error stops a file, or is only a warning. */
  strictTypes: boolean;
  /** `verdicts` gives no counterexample, hint or chart: for an exam. */
  feedback: "full" | "verdicts";
  /** The language when neither `--lang` nor this is given is the system's. */
  language?: Language;
}

export interface CourseDefinition extends Partial<CourseSettings> {
  title: Text;
  /** In teaching order. Folders under exercises/ that no track lists come last. */
  tracks?: { title: Text; exercises: string[] }[];
}

export function defineCourse(course: CourseDefinition): CourseDefinition {
  return course;
}

export function defineExercise(exercise: ExerciseDefinition): ExerciseDefinition {
  return exercise;
}

/** Gives the parts of a function's definition one argument type. */
export function defineFunction<Args extends AnyArgs>(definition: FunctionDefinition<Args>): FunctionDefinition<Args> {
  return definition;
}

export function defineHidden(hidden: HiddenDefinition): HiddenDefinition {
  return hidden;
}
