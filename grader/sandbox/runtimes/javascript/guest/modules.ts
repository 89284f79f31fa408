// Loads a student's files as CommonJS modules, and finds the function to grade.
import { meter, stackField } from "./meter.ts";
import { apply, create, Native, stringify, type Untyped } from "./originals.ts";
import type { GuestSetup } from "./setup.ts";

/** What the instrumenter makes of a file. `expose` receives a reader for each top-level name. */
export type Factory = (
  meter: Untyped,
  helpers: Untyped,
  expose: (name: string, read: () => unknown) => void,
) => Untyped;

const topLevel: Record<string, (() => unknown) | undefined> = create(null);
const modules: Untyped[] = [];
let unresolved: { error: Error; specifier: string } | undefined;

export function loadEntry(factories: Factory[], imports: GuestSetup["imports"], helpers: Untyped): void {
  function load(index: number): Untyped {
    if (modules[index]) return modules[index].exports;
    const module = { exports: {} };
    modules[index] = module;
    const require = (specifier: string): Untyped => {
      for (let i = 0; i < imports[index].length; i++) {
        if (imports[index][i][0] === specifier) return load(imports[index][i][1]);
      }
      // An ordinary error, as in Node: code that catches it goes on.
      unresolved = { error: new Native.Error(`Cannot find module '${specifier}'`), specifier: `${specifier}` };
      throw unresolved.error;
    };
    const expose = (name: string, read: () => unknown): void => {
      if (index === 0) topLevel[name] = read;
    };
    apply(factories[index](meter, helpers, expose), module.exports, [module.exports, require, module, "", ""]);
    return module.exports;
  }
  load(0);
}

/** The outcome's fields, if `error` is a failed import. */
export function unresolvedFields(error: unknown): string | undefined {
  if (!unresolved || error !== unresolved.error) return undefined;
  return `"kind":"unresolved","specifier":${stringify(unresolved.specifier)}${stackField(error)}`;
}

export interface Target {
  self: Untyped;
  callee: Untyped;
}

function method(self: Untyped, name: string): Target | undefined {
  return typeof self?.[name] === "function" ? { self, callee: self[name] } : undefined;
}

export function findTarget({ names, acceptDefault }: GuestSetup): Target | undefined {
  const { exports } = modules[0];
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    const found =
      method(exports, name) ??
      method(exports?.default, name) ??
      method({ [name]: topLevel[name]?.() }, name) ??
      method(globalThis, name);
    if (found) return found;
  }
  return acceptDefault ? (method(exports, "default") ?? method(modules[0], "exports")) : undefined;
}
