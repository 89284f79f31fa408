// Runs a course's TypeScript as it is, from any folder: types are stripped on the way in, and "motif-grader" is this
// very package whether or not the course has installed it. A course is trusted, like any program its teacher runs.

import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { decodeText } from "../base/decode.ts";
import { once } from "../base/once.ts";
import * as api from "./api.ts";
import { isFileSystem } from "./dependencies/builtins.ts";
import { type Package, readPackage } from "./dependencies/packages.ts";
import { type Reach, reachOf } from "./dependencies/reach.ts";
import { type Trace, tracedFileSystem } from "./dependencies/traced-fs.ts";

import { type Derive, deriveAfresh } from "./derived.ts";
import { stripTypes } from "./sucrase.ts";

export function readText(path: string): string {
  return decodeText(readFileSync(path)).replace(/\r\n?/g, "\n");
}

function resolveRelative(from: string, specifier: string): string | undefined {
  const path = resolve(dirname(from), specifier);
  const spellings = [path.replace(/\.js$/, ".ts"), path, `${path}.ts`, `${path}.js`, join(path, "index.ts")];
  return spellings.find((spelling) => existsSync(spelling) && statSync(spelling).isFile());
}

/**
 * Reads and loads each file once, so that a long run builds its packs from the very texts that it has digested.
 * A course that is loaded again gets a new loader, and so sees changes.
 */
export class CourseModules {
  /** Differs for each loader. */
  readonly instance: string = randomUUID();
  private readonly loaded = new Map<string, { exports: Record<string, unknown> }>();
  private readonly texts = new Map<string, string>();
  private readonly listings = new Map<string, string[]>();
  private readonly imports = new Map<string, string[]>();
  private readonly reaches = new Map<string, Reach>();
  private readonly packages = new Map<string, Package>();
  private readonly traces = new Map<string, Trace>();

  constructor(private readonly derive: Derive = deriveAfresh) {}

  load(path: string): Record<string, unknown> {
    const known = this.loaded.get(path);
    if (known) return known.exports;
    const text = this.text(path);
    if (path.endsWith(".json")) return JSON.parse(text);
    const module = { exports: {} };
    const trace: Trace = { reads: [], required: new Set(), imports: new Set(), incomplete: false };
    this.loaded.set(path, module);
    this.traces.set(path, trace);
    try {
      const code = this.derive("code", path, text, () => stripTypes(path, text));
      const require = (specifier: string): unknown => this.require(path, specifier, trace);
      // Not as parameters, since a file may declare these names itself.
      const contextExtensions = /__(?:dir|file)name/.test(text) ? [{ __dirname: dirname(path), __filename: path }] : [];
      const run = compileFunction(code, ["exports", "require", "module"], { filename: path, contextExtensions });
      run(module.exports, require, module);
    } catch (error) {
      this.loaded.delete(path);
      throw error;
    }
    return module.exports;
  }

  /** For callers that leave the error to whoever needs the file's exports. */
  loads(path: string): boolean {
    try {
      this.load(path);
      return true;
    } catch {
      return false;
    }
  }

  text(path: string): string {
    return once(this.texts, path, () => readText(path));
  }

  /** The names in a folder, in order; none where it is missing. */
  listing(folder: string): string[] {
    return once(this.listings, folder, () => (existsSync(folder) ? readdirSync(folder).sort() : []));
  }

  /**
   * The texts of these files and of all that they import by relative path, without running any.
   * `withComputed` adds the files whose paths they worked out as they loaded.
   */
  closure(paths: string[], { withComputed = false } = {}): Map<string, string> {
    const reached = new Set(paths);
    for (const path of reached) {
      for (const imported of this.importsOf(path)) reached.add(imported);
      if (!withComputed || !this.reach(path).readsOnLoad || this.reach(path).unbounded) continue;
      for (const imported of this.traceOf(path)?.imports ?? []) reached.add(imported);
    }
    return new Map([...reached].map((path) => [path, this.text(path)]));
  }

  reach(path: string): Reach {
    const text = this.text(path);
    return once(this.reaches, path, () => this.derive("reach", path, text, () => reachOf(path, text)));
  }

  package(folder: string): Package {
    return once(this.packages, folder, () => readPackage(folder));
  }

  /** Undefined for a file that has not run. */
  traceOf(path: string): Trace | undefined {
    return this.traces.get(path);
  }

  private importsOf(path: string): string[] {
    return once(this.imports, path, () => {
      const specifiers = this.text(path).matchAll(/\b(?:from|import|require)\s*\(?\s*["'](\.[^"'\n]*)["']/g);
      return [...specifiers].flatMap(([, specifier]) => resolveRelative(path, specifier) ?? []);
    });
  }

  private require(from: string, specifier: string, trace: Trace): unknown {
    if (specifier === "motif-grader") return api;
    if (!specifier.startsWith(".")) {
      trace.required.add(specifier);
      return isFileSystem(specifier) ? tracedFileSystem(trace) : createRequire(from)(specifier);
    }
    const path = resolveRelative(from, specifier);
    if (!path) throw new Error(`cannot find ${specifier}, which ${from} imports`);
    trace.imports.add(path);
    return this.load(path);
  }
}
