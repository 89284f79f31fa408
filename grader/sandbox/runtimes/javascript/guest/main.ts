// The code inside QuickJS. The host calls `start` once in each context, and holds the only reference to what it returns.
// Everything goes back as JSON text: for each call, one outcome (protocol.ts) on a line.
import { adoptInputs, adoptLiterals, finishWrappers, makeSpareWrappers } from "./characters.ts";
import { appended, copied, installCharges, spread, spreadAlone, spreadObject } from "./charges.ts";
import { comparisonsField, startComparisons } from "./comparisons.ts";
import { logField, startLog } from "./console.ts";
import { decode } from "./decode.ts";
import { containers, encode } from "./encode.ts";
import { clearEvents, eventLog, eventsField, startEvents } from "./events.ts";
import { installGlobals, reseed } from "./globals.ts";
import { alignWithNode } from "./like-node.ts";
import {
  afterLog,
  beforeLog,
  caught,
  lastThrowSite,
  meter,
  spendFuel,
  stackField,
  startMeter,
  steps,
  throwing,
} from "./meter.ts";
import { type Factory, findTarget, loadEntry, type Target, unresolvedFields } from "./modules.ts";
import { keys, operators } from "./operators.ts";
import { apply, inherits, min, now, parse, sliceString, stringify, type Untyped } from "./originals.ts";
import { adoptRules, enforceRules, installRules } from "./rules.ts";
import type { GuestSetup } from "./setup.ts";
import { installTracing } from "./traced-built-ins.ts";

const maxValueLength = 1_000_000;
const fuelPerJob = 10;
const heartbeatMilliseconds = 100;
const maxBatchLength = 16_000_000;
const lengthPerContainer = 24;
const errorPrototype = Error.prototype;
const helpers = {
  caught,
  throwing,
  spread,
  spreadAlone,
  appended,
  spreadObject,
  copied,
  beforeLog,
  afterLog,
  ...operators,
};

let traced = false;
let setup: GuestSetup;
let target: Target | undefined;
let heartbeat: () => void;
let lastHeartbeat = 0;

/** Tells the watchdog that a call begins. That takes as long as a short call, so calls in quick succession share one. */
function announceCall(): void {
  const time = now();
  if (time >= lastHeartbeat && time < lastHeartbeat + heartbeatMilliseconds) return;
  lastHeartbeat = time;
  heartbeat();
}

function thrownFields(error: Untyped): string {
  caught(error);
  if (inherits(errorPrototype, error)) {
    const text = sliceString(`${error.name}: ${error.message}`, 0, 400);
    return unresolvedFields(error) ?? `"kind":"threw","error":${stringify(text)}${stackField(error)}`;
  }
  return `"kind":"threw","value":${encode(error, 1000, () => '"…"')},"site":${lastThrowSite()}`;
}

/** Runs student code, and gives its outcome. */
function attempt(run: (input: Untyped) => string, input: Untyped): string {
  let fields: string;
  try {
    fields = run(input);
  } catch (error) {
    try {
      fields = thrownFields(error);
    } catch {
      fields = '"kind":"threw"';
    }
  }
  return `{${meter.stopped || fields},"steps":${steps()}${traced ? comparisonsField() + eventsField() : ""}${logField()}}\n`;
}

function callTarget(args: Untyped[]): string {
  const value: Untyped = apply(target?.callee, target?.self, args);
  enforceRules(false);
  // Its result is never used, but a value that hangs whoever prints it is an endless loop.
  if (typeof value?.toJSON === "function") value.toJSON();
  const room = maxBatchLength - guest.output.length - containers * lengthPerContainer;
  return `"kind":"returned","value":${encode(value, setup.maxValueLength ?? min(room, maxValueLength))}`;
}

const loaded = '"kind":"returned","value":null';

const guest = {
  meter,
  /** Kept here, so that the host can read the finished calls even after it has interrupted one. */
  output: "",
  eventLog,

  load(setupJson: string, ...factories: Factory[]): void {
    setup = parse(setupJson);
    keys.free = setup.freeKeys;
    adoptRules(setup.rules);
    adoptLiterals(setup.literals);
    startMeter(setup.loadSteps);
    reseed();
    guest.output = attempt(() => {
      loadEntry(factories, setup.imports, helpers);
      return loaded;
    }, undefined);
  },

  find(): void {
    guest.output = attempt(() => {
      target = findTarget(setup);
      return target ? loaded : '"kind":"no-function"';
    }, undefined);
  },

  /** The list alternates a call's arguments and its fuel. */
  run(callsJson: string): void {
    const calls = parse(callsJson);
    guest.output = "";
    clearEvents();
    for (let i = 0, stops = 0; i < calls.length && stops < setup.maxStops; i += 2) {
      announceCall();
      const args = decode(calls[i]);
      startMeter(calls[i + 1]);
      startLog(setup.capture);
      reseed();
      if (traced) {
        adoptInputs(args, setup.maxEvents > 0);
        startComparisons();
        startEvents(setup.maxEvents, setup.withUses);
      }
      enforceRules(true);
      guest.output += attempt(callTarget, args);
      if (meter.stopped) stops++;
    }
  },

  /** After the host has run pending promise jobs: the outcome if they were stopped. */
  settle(jobs: number): void {
    // A chain of promises holds on to memory, so its fuel must end first: running out of memory would only reject it.
    spendFuel(jobs * fuelPerJob);
    guest.output = meter.stopped && attempt(() => "", undefined);
  },
};

function start(tracing: boolean, tellHost: () => void): typeof guest {
  traced = tracing;
  heartbeat = tellHost;
  alignWithNode();
  installCharges(traced);
  if (traced) installTracing();
  installRules();
  installGlobals(traced);
  finishWrappers();
  if (traced) makeSpareWrappers();
  // QuickJS builds template literals with this method, and outcomes are built with template literals.
  Object.defineProperty(String.prototype, "concat", { writable: false, configurable: false });
  Reflect.deleteProperty(globalThis, "start");
  return guest;
}

Object.assign(globalThis, { start });
