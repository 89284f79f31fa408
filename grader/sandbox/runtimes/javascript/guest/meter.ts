// Counts steps and stops a call. Instrumented code does `if (--$motifFuel < 0) meter.outOfFuel(site)` inline.
import { create, inherits, Native, sliceString, splitString, stringify, type Untyped } from "./originals.ts";

/** Copying memory is far cheaper than looking at each element. */
const copiesPerStep = 16;
/** Built-ins run natively, so their work burns less fuel than its count in steps. */
const workPerFuel = 8;
/** Turns granted after the fuel is gone, to see which loops are still turning. */
const graceTurns = 2000;
const internalErrorPrototype = (globalThis as Untyped).InternalError.prototype;

/** `fuelVariable` of setup.ts. */
declare let $motifFuel: number;

let calls = 0;

export const meter = {
  /** Lets the host see whether the code still takes steps. */
  get progress(): number {
    return calls * 2 ** 32 + $motifFuel;
  },
  /** The JSON fields of the outcome, once the call has been stopped. Catching the exception does not undo it. */
  stopped: "",
  outOfFuel,
};

let startingFuel = 0;
let fuelForWork = 0;
let work = 0;
let buildingWork = 0;
let sitesInGrace: Untyped;
let outermost: { site: number; depth: number } | undefined;

export function startMeter(fuel: number): void {
  $motifFuel = startingFuel = fuel;
  calls++;
  meter.stopped = "";
  fuelForWork = work = buildingWork = 0;
  sitesInGrace = outermost = undefined;
}

export function spendFuel(amount: number): void {
  $motifFuel -= amount;
}

/** Loop turns and calls so far. */
export function turns(): number {
  return startingFuel - $motifFuel - fuelForWork;
}

export function steps(): number {
  return turns() + work + buildingWork - (buildingWork % 1);
}

export function stackField(error: Untyped = new Native.Error()): string {
  const stack = error?.stack;
  return typeof stack === "string" ? `,"stack":${stringify(sliceString(stack, 0, 2000))}` : "";
}

export function stop(fields: string): never {
  meter.stopped ||= fields;
  throw meter.stopped;
}

export function stopAtLimit(limit: "steps" | "depth" | "memory" | "output", where = stackField()): never {
  stop(`"kind":"limit","limit":"${limit}"${where}`);
}

/** The endless loop is the outermost one that still turns, not the inner one where the fuel happens to end. */
function outOfFuel(site: number): void {
  if (meter.stopped) throw meter.stopped;
  sitesInGrace ??= create(null);
  if (!sitesInGrace[site]) {
    sitesInGrace[site] = true;
    const depth = splitString(new Native.Error().stack ?? "", "\n").length;
    if (!outermost || depth < outermost.depth || (depth === outermost.depth && site < outermost.site)) {
      outermost = { site, depth };
    }
  }
  if ($motifFuel < -graceTurns) stopAtLimit("steps", `,"site":${outermost?.site}`);
}

function burn(amount: number): void {
  const fuel = amount > 1e9 ? 1e9 : (amount / workPerFuel) | 0;
  $motifFuel -= fuel;
  fuelForWork += fuel;
  if ($motifFuel < -graceTurns) stopAtLimit("steps", outermost && `,"site":${outermost.site}`);
}

/** Charges a built-in that looks through `amount` elements. */
export function chargeSearch(amount: number): void {
  if (!(amount > 0)) return;
  work += amount | 0;
  if (amount >= workPerFuel) burn(amount);
}

/** Charges a built-in that makes `amount` elements one by one. */
export function chargeBuilding(amount: number): void {
  if (!(amount > 0)) return;
  buildingWork += amount;
  if (amount >= workPerFuel) burn(amount);
}

export function chargeCopy(amount: number): void {
  chargeBuilding(amount / copiesPerStep);
}

/** Building a message for the console must not cost marks: its work is noted before, and taken back after. */
export function beforeLog(): number {
  return buildingWork;
}

export function afterLog(before: number, result: unknown): unknown {
  buildingWork = before;
  return result;
}

/** Runs first in every `catch`: a stop, a stack overflow or a failed allocation cannot be recovered from. */
export function caught(error: Untyped): void {
  if (meter.stopped) throw meter.stopped;
  // QuickJS throws null when there is no memory left even for an error.
  if (error === null && !threwNull) stopAtLimit("memory", "");
  if (typeof error !== "object" || !inherits(internalErrorPrototype, error)) return;
  stopAtLimit(error.message === "stack overflow" ? "depth" : "memory", stackField(error));
}

let threwNull = false;
let throwSite = 0;

/** Notes where a value is thrown, since only an Error carries a stack. */
export function throwing(value: unknown, site: number): unknown {
  threwNull = value === null;
  throwSite = site;
  return value;
}

export function lastThrowSite(): number {
  return throwSite;
}
