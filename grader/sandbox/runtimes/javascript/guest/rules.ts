// Enforces an exercise's rules inside the built-ins themselves, so that no spelling of a call avoids them.
import type { GuestRule } from "../../../protocol.ts";
import { raw } from "./characters.ts";
import { stackField, stop } from "./meter.ts";
import {
  type Around,
  apply,
  create,
  defineProperty,
  getPrototypeOf,
  inherits,
  type Method,
  Native,
  replace,
  stringify,
  type Untyped,
  uncurry,
  wrap,
} from "./originals.ts";

/** Rules hold during graded calls only, not for a demonstration that runs on load. */
let enforced = false;
let searchRule = -1;
/** `match` and `search` turn even one character into a regular expression, which is allowed. */
let lookingForOneCharacter = false;
const regExpPrototype = RegExp.prototype;

export function enforceRules(on: boolean): void {
  enforced = on;
}

function violate(rule: number, used: string): never {
  stop(`"kind":"rule","rule":${rule},"used":${stringify(used)}${stackField()}`);
}

export function checkNeedle(length: number, used: string): void {
  if (enforced && searchRule >= 0 && length > 1) violate(searchRule, used);
}

function matchOneCharacter(match: Method, text: string, needle: Untyped, name: string): Untyped {
  lookingForOneCharacter = true;
  try {
    const result = match(text, needle);
    return name === "matchAll" ? [...result].values() : result;
  } finally {
    lookingForOneCharacter = false;
  }
}

function guardSearch(original: Method, name: string): Method {
  const search = uncurry(original);
  const makesRegExp = name === "match" || name === "search" || name === "matchAll";
  return function (this: Untyped, wanted: Untyped, other: Untyped): Untyped {
    if (!enforced || searchRule < 0 || wanted === undefined) return search(this, wanted, other);
    let needle = wanted;
    if (typeof raw(wanted) !== "string") {
      if (inherits(regExpPrototype, wanted)) violate(searchRule, "RegExp");
      // Converted once, so that an object cannot show one string to this check and another to the search.
      needle = `${wanted}`;
    }
    checkNeedle(needle.length, name);
    return makesRegExp ? matchOneCharacter(search, `${this}`, needle, name) : search(this, needle, other);
  };
}

const runRegExp: Around = (original, self, args) => {
  if (enforced && searchRule >= 0 && !lookingForOneCharacter) violate(searchRule, "RegExp");
  return apply(original, self, args);
};

/** Code made from a string would run without counters. */
function forbidDynamicCode(): void {
  const handler = create(null);
  handler.apply = handler.construct = (): never => violate(-1, "Function");
  const kinds = [
    (): void => {},
    function* (): Untyped {},
    async (): Promise<void> => {},
    async function* (): Untyped {},
  ];
  for (const kind of kinds) {
    const prototype = getPrototypeOf(kind);
    // A stand-in, so that the real constructor is not reachable as another one's prototype either.
    const standIn = new Proxy(Object.assign(class {}.bind(null), { prototype }), handler);
    defineProperty(standIn, "name", { value: prototype.constructor.name });
    defineProperty(prototype, "constructor", { value: standIn });
  }
  (globalThis as Untyped).Function = getPrototypeOf(kinds[0]).constructor;
  wrap(globalThis, "eval", () => violate(-1, "eval"));
}

export function installRules(): void {
  replace(String.prototype, "indexOf lastIndexOf includes search match matchAll replace replaceAll split", guardSearch);
  wrap(RegExp.prototype, "exec test", runRegExp);
  wrap(RegExp.prototype, [Symbol.match, Symbol.matchAll, Symbol.replace, Symbol.search, Symbol.split], runRegExp);
  forbidDynamicCode();
}

/** Called before the student's files load, so that they can only ever hold the guarded methods. */
export function adoptRules(rules: GuestRule[]): void {
  for (let index = 0; index < rules.length; index++) {
    const { builtInSearch, stringMethods } = rules[index];
    if (builtInSearch) searchRule = index;
    for (const method of stringMethods) {
      wrap(Native.String.prototype, method, (original, self, args) =>
        enforced ? violate(index, method) : apply(original, self, args),
      );
    }
  }
}
