// Draws from the seed, for each cost family, one that no student has seen.
import { stringsIn } from "../../base/values/measure.ts";
import { CourseError } from "../../course/course.ts";
import type { Cost, Family, FunctionDefinition, HiddenTests } from "../../course/define.ts";
import type { Runner } from "../runner.ts";
import { packFamily } from "./budgets.ts";
import type { Counts, HiddenFamily, PackedFamily } from "./pack.ts";

/** Code that is just within its budget in the kit must not be just over it here. */
const margin = 1.5;
/** Draws of sizes, for a family that only has inputs at some. */
const attempts = 6;

/** A positive integer for each list of labels. */
export type Draw = (...labels: unknown[]) => number;

export interface Drawing {
  accepted: Runner[];
  definition: FunctionDefinition;
  tests: HiddenTests;
  draw: Draw;
}

/** Two new sizes near the ends of the family's range, and inside it, where the author has checked fuel and depth. */
function drawSizes(sizes: number[], draw: Draw): number[] | undefined {
  const [first, last] = [sizes[0], sizes[sizes.length - 1]];
  const reach = Math.max(2, Math.floor((last - first) / 6));
  const drawn = [first + 1 + (draw("first") % reach), last - 1 - (draw("last") % reach)];
  const usable = sizes.every(Number.isInteger) && drawn[0] < drawn[1] && !drawn.some((size) => sizes.includes(size));
  return usable ? drawn : undefined;
}

/** Turns the small letters that the visible cases use. Only for code that compares characters, under a stated contract. */
function otherLetters({ definition, draw }: Drawing, cost: Cost): ((args: unknown[]) => unknown[]) | undefined {
  const seen = [...definition.examples.map(({ args }) => args), ...(definition.cases ?? [])].flatMap(stringsIn);
  const letters = [...new Set(seen.join("").match(/[a-z]/g))].sort();
  if (!cost.comparisons || !definition.accepts || letters.length < 2) return undefined;
  const turn = 1 + (draw("letters") % (letters.length - 1));
  const turned = new Map(letters.map((letter, index) => [letter, letters[(index + turn) % letters.length]]));
  const rename = (value: unknown): unknown =>
    typeof value === "string" ? value.replace(/[a-z]/g, (letter) => turned.get(letter) ?? letter) : value;
  return (args) => args.map((arg) => (Array.isArray(arg) ? arg.map(rename) : rename(arg)));
}

/** As where `input` halves a size that was always even. */
function makesFractions(family: Family, sizes: number[]): boolean {
  const hasFraction = (size: number): boolean =>
    family
      .input(size)
      .flat(2)
      .some((value) => typeof value === "number" && !Number.isInteger(value));
  return sizes.some(hasFraction) && !family.sizes.some(hasFraction);
}

/** A family was not written for these sizes or letters, so whatever goes wrong only means that it has no such input. */
async function tryFamily(drawing: Drawing, original: Family, family: Family): Promise<PackedFamily | undefined> {
  try {
    if (makesFractions(original, family.sizes)) return undefined;
    const { packed, runs } = await packFamily(drawing.accepted, drawing.definition, family);
    return runs.every(({ right }) => right) ? packed : undefined;
  } catch (error) {
    if (error instanceof CourseError) return undefined;
    throw error;
  }
}

async function drawFamily(drawing: Drawing, cost: Cost, family: Family): Promise<HiddenFamily | undefined> {
  const { definition, tests, draw } = drawing;
  const { vary } = tests;
  const drawn = Array.from({ length: attempts }, (_, attempt) => drawSizes(family.sizes, (end) => draw(end, attempt)));
  const choices = drawn.filter((sizes) => sizes !== undefined);
  const change = vary ? (args: unknown[]) => vary(draw("vary"), ...args) : otherLetters(drawing, cost);
  const changed = change && ((size: number) => change(family.input(size)));
  // Where no other size will do, other letters still make another input.
  const candidates = [...choices, family.sizes].flatMap((sizes) => [
    ...(changed ? [{ sizes, input: changed }] : []),
    ...(vary || sizes === family.sizes ? [] : [{ sizes, input: family.input }]),
  ]);
  for (const candidate of candidates) {
    const packed = await tryFamily(drawing, family, { ...family, ...candidate });
    if (packed) return { ...packed, unvouched: !definition.accepts && !vary };
  }
  return undefined;
}

/** `visible` holds the same families as students see them. One that allows no other input is left out. */
export async function drawFamilies(drawing: Drawing, cost: Cost, visible: PackedFamily[]): Promise<HiddenFamily[]> {
  const families: HiddenFamily[] = [];
  for (const [index, family] of cost.families.entries()) {
    const drawn = await drawFamily({ ...drawing, draw: (...labels) => drawing.draw(index, ...labels) }, cost, family);
    if (!drawn) continue;
    const inKit = visible[index].allowed[visible[index].allowed.length - 1];
    const widen = (allowed: Counts, measure: keyof Counts): number =>
      Math.max(Math.ceil(allowed[measure] * margin), inKit[measure]);
    const allowed = drawn.allowed.map((each) => ({
      comparisons: widen(each, "comparisons"),
      steps: widen(each, "steps"),
    }));
    families.push({ ...drawn, allowed });
  }
  return families;
}
