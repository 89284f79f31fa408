// A pack is all that judging needs from an exercise's reference, as plain data.
import type { FunctionDefinition } from "../../course/define.ts";
import type { Text } from "../../course/text.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Run } from "../replay/replay.ts";
import { type PackedCase, type TestCase, toTestCase } from "../test-case.ts";

export const packFormat = 1;

export interface Counts {
  comparisons: number;
  steps: number;
}

export type Measure = keyof Counts;

export interface PackedFamily {
  label: Text;
  points: (PackedCase & { size: number; reference: Counts })[];
  /** The growth allowed from the first point to each point. */
  allowed: Counts[];
}

export interface PackedCost {
  measures: Measure[];
  families: PackedFamily[];
  /** Every accepted variant compares characters, so a solution that seems to compare none needs a look. */
  mustCompare: boolean;
}

/** How a known mistake behaves. */
export interface MistakeSignature {
  id: string;
  hint: Text;
  /** For each visible case: "" where it passes, what it does where it fails, null where that is not known. */
  tokens?: (string | null)[];
  /** The forbidden built-in that it uses. */
  uses?: string;
  /** For a mistake of cost alone: its growth in each series, null where it was stopped; and which are over budget. */
  cost?: { growths: (number | null)[]; over: boolean[]; heavy: boolean };
}

export interface PackedFunction {
  name: string;
  /** Smallest first. */
  cases: PackedCase[];
  heavy: PackedCase[];
  cost?: PackedCost;
  mistakes: MistakeSignature[];
  /** A digest of the function's body in the stub. */
  stub?: string;
  /** The reference's runs for replays: by index in `cases`, and on each family's first point. */
  runs?: { cases: (Run | null)[]; families: (Run | null)[] };
}

/** What a student may hold. */
export interface VisiblePack {
  format: typeof packFormat;
  functions: PackedFunction[];
}

/** What stays with the teacher. */
export interface HiddenPack {
  /** By function name. */
  cases: Record<string, PackedCase[]>;
  reference: Program;
}

/** One function's pack, with its cases read and ready to run. */
export interface TestSuite extends PackedFunction {
  definition: FunctionDefinition;
  visible: TestCase[];
  hidden: TestCase[];
  /** Where the reference is at hand: it gives the expected value of a new input. */
  reference?: { program: Program; simplify(args: unknown[]): unknown[][] };
}

export function toSuite(definition: FunctionDefinition, packed: PackedFunction, hidden: PackedCase[] = []): TestSuite {
  return {
    ...packed,
    definition,
    visible: packed.cases.map((source) => toTestCase(definition, source)),
    hidden: hidden.map((source) => toTestCase(definition, source, true)),
  };
}
