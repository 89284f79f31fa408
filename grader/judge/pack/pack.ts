// A pack is all that judging needs from an exercise's reference, as plain data.
import type { FunctionDefinition } from "../../course/define.ts";
import type { Text } from "../../course/text.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import type { Run } from "../replay/replay.ts";
import type { Routes } from "../run/compare-windows.ts";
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
  /** Every accepted variant compares characters, or must try given windows, so a solution that seems to compare none needs a look. */
  mustCompare: boolean;
}

/** A cost family at sizes drawn from the seed. */
export interface HiddenFamily extends PackedFamily {
  /** Nothing says that these inputs are within the contract, so a wrong answer on them only asks for a review. */
  unvouched?: boolean;
}

/** The inputs on which a run is judged, smallest first, and the windows of the accepted solutions on each. */
export interface Probing<Case = TestCase> {
  probes: Case[];
  routes: Routes;
  /** For each probe, a digest of each order in which they take up the characters of the text. */
  readings: string[][];
}

/** Another exercise of the course, as its accepted solutions run on this one's probes. */
export interface Rival {
  id: string;
  title: Text;
  routes: Routes;
  /** One for each solution, the reference's first. */
  traces: string[];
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
  /** For a mistake with right answers: the rules of the run that it breaks, and how it goes through the probes. */
  run?: { rules: string[]; routes: Routes; trace: string };
}

export interface PackedFunction {
  name: string;
  /** Smallest first. */
  cases: PackedCase[];
  heavy: PackedCase[];
  cost?: PackedCost;
  probing?: Probing<PackedCase>;
  /** In a student's kit. Elsewhere they are worked out when a run first needs them. */
  rivals?: Rival[];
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

export interface HiddenFunction {
  cases: PackedCase[];
  families: HiddenFamily[];
  probing?: Probing<PackedCase>;
}

/** What stays with the teacher. */
export interface HiddenPack {
  /** By name. */
  functions: Record<string, HiddenFunction>;
}

/** One function's pack, with its cases read and ready to run. */
export interface TestSuite extends Omit<PackedFunction, "probing" | "rivals"> {
  definition: FunctionDefinition;
  visible: TestCase[];
  hidden: TestCase[];
  hiddenFamilies: HiddenFamily[];
  probing?: Probing;
  hiddenProbing?: Probing;
  findRivals(sandbox: Sandbox): Promise<Rival[]>;
  /** Where the reference is at hand: it gives the expected value of a new input. */
  reference?: { program: Program; accepted: Program[]; simplify(args: unknown[]): unknown[][] };
}

export function toSuite(definition: FunctionDefinition, packed: PackedFunction, hidden?: HiddenFunction): TestSuite {
  const { rivals = [], ...rest } = packed;
  const read = (cases: PackedCase[], isHidden: boolean): TestCase[] =>
    cases.map((source) => toTestCase(definition, source, isHidden));
  return {
    ...rest,
    definition,
    visible: read(packed.cases, false),
    hidden: read(hidden?.cases ?? [], true),
    hiddenFamilies: hidden?.families ?? [],
    probing: packed.probing && { ...packed.probing, probes: read(packed.probing.probes, false) },
    hiddenProbing: hidden?.probing && { ...hidden.probing, probes: read(hidden.probing.probes, true) },
    findRivals: async () => rivals,
  };
}

/** The suite as a student's kit has it. */
export function withoutSecrets(suite: TestSuite): TestSuite {
  return { ...suite, hidden: [], hiddenFamilies: [], hiddenProbing: undefined, reference: undefined };
}
