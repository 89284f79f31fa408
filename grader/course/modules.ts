// Runs a course's TypeScript as it is, from any folder: types are stripped on the way in, and "motif-grader" is this
// very package whether or not the course has installed it. A course is trusted, like any program its teacher runs.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { transform } from "sucrase";
import { decodeText } from "../base/decode.ts";
import * as api from "./api.ts";

export function readText(path: string): string {
  return decodeText(readFileSync(path)).replace(/\r\n?/g, "\n");
}

function resolveRelative(from: string, specifier: string): string | undefined {
  const path = resolve(dirname(from), specifier);
  const spellings = [path.replace(/\.js$/, ".ts"), path, `${path}.ts`, `${path}.js`, join(path, "index.ts")];
  return spellings.find((spelling) => existsSync(spelling) && statSync(spelling).isFile());
}

/** Loads each file once. A course that is loaded again gets a new loader, and so sees changes. */
export class CourseModules {
  private readonly loaded = new Map<string, { exports: Record<string, unknown> }>();
  private readonly scanned = new Map<string, { text: string; imports: string[] }>();

  load(path: string): Record<string, unknown> {
    const known = this.loaded.get(path);
    if (known) return known.exports;
    if (path.endsWith(".json")) return JSON.parse(readText(path));
    const module = { exports: {} };
    this.loaded.set(path, module);
    try {
      const { code } = transform(this.scan(path).text, {
        transforms: ["typescript", "imports"],
        disableESTransforms: true,
        filePath: path,
      });
      const require = (specifier: string): unknown => this.require(path, specifier);
      compileFunction(code, ["exports", "require", "module"], { filename: path })(module.exports, require, module);
    } catch (error) {
      this.loaded.delete(path);
      throw error;
    }
    return module.exports;
  }

  /** The texts of these files and of all that they import by relative path, without running any. */
  closure(paths: string[]): Map<string, string> {
    const reached = new Set(paths);
    for (const path of reached) for (const imported of this.scan(path).imports) reached.add(imported);
    return new Map([...reached].map((path) => [path, this.scan(path).text]));
  }

  private scan(path: string): { text: string; imports: string[] } {
    let file = this.scanned.get(path);
    if (!file) {
      const text = readText(path);
      const specifiers = text.matchAll(/\b(?:from|import|require)\s*\(?\s*["'](\.[^"'\n]*)["']/g);
      file = { text, imports: [...specifiers].flatMap(([, specifier]) => resolveRelative(path, specifier) ?? []) };
      this.scanned.set(path, file);
    }
    return file;
  }

  private require(from: string, specifier: string): unknown {
    if (specifier === "motif-grader") return api;
    if (!specifier.startsWith(".")) return createRequire(from)(specifier);
    const path = resolveRelative(from, specifier);
    if (!path) throw new Error(`cannot find ${specifier}, which ${from} imports`);
    return this.load(path);
  }
}
