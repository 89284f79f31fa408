// The npm packages that a course imports, by their content: people edit them, and link their own.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isInside } from "../../base/paths.ts";
import { onlyComputes } from "./builtins.ts";

export interface Package {
  /** With links resolved. */
  folder: string;
  /** From the folder, with forward slashes. */
  files: string[];
  /** Of its own files only. */
  digest: string;
  /** The names of the packages that it declares or imports. */
  needs: string[];
  /** Its code may read something that is in no package. */
  unbounded: boolean;
}

const script = /(?<!\.d)\.[cm]?js$/;
const sourceText = /\.(?:[cm]?[jt]s|json|md|map)$/;
const namedImport = /(?:\b(?:require|import)\s*\(|\bfrom|\bimport)\s*["'`]([\w@.#/][^"'`\s]*)["'`]/g;
const computedImport = /\b(?:require|import)\s*\((?!\s*(?:\)|(["'`])[^"'`$]*\1\s*\)))|\bgetBuiltinModule\b|\bfetch\(/;

/** Undefined for a specifier that names no package, such as an absolute path. */
export function packageName(specifier: string): string | undefined {
  return /^(?:@[\w.~-]+\/)?\w[\w.~-]*(?=\/|$)/.exec(specifier)?.[0];
}

/** Where Node finds it from `from`, in a node_modules at or above that folder. */
export function locatePackage(name: string, from: string): string | undefined {
  const path = join(from, "node_modules", name);
  if (existsSync(path) && statSync(path).isDirectory()) return realpathSync(path);
  return dirname(from) === from ? undefined : locatePackage(name, dirname(from));
}

function filesOf(folder: string, above: string[] = []): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder)
    .filter((name) => name !== "node_modules" && name !== ".git" && existsSync(join(folder, name)))
    .sort()
    .flatMap((name) => {
      const stats = statSync(join(folder, name));
      if (stats.isDirectory()) return filesOf(join(folder, name), [...above, real]).map((path) => `${name}/${path}`);
      return stats.isFile() ? name : [];
    });
}

function declaredIn(manifest: string): string[] {
  const { dependencies, optionalDependencies, peerDependencies } = JSON.parse(manifest);
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
}

export function readPackage(folder: string): Package {
  const files = filesOf(folder);
  const hash = createHash("sha256");
  const needs = new Set<string>();
  let unbounded = files.some((path) => /\.node$/.test(path));
  for (const path of files) {
    const bytes = readFileSync(join(folder, path));
    const text = sourceText.test(path) ? bytes.toString("latin1").replaceAll("\r\n", "\n") : undefined;
    const content = text === undefined ? bytes : Buffer.from(text, "latin1");
    hash.update(`${path}\0${content.length}\0`).update(content);
    if (path === "package.json") for (const name of declaredIn(new TextDecoder().decode(bytes))) needs.add(name);
    if (text === undefined || !script.test(path)) continue;
    unbounded ||= computedImport.test(text);
    for (const [, specifier] of text.matchAll(namedImport)) {
      const name = packageName(specifier);
      if (isBuiltin(specifier)) unbounded ||= !onlyComputes(specifier);
      else if (name) needs.add(name);
      else unbounded ||= !isInside(resolve(folder, dirname(path), specifier), folder);
    }
  }
  return { folder, files, digest: hash.digest("hex"), needs: [...needs].sort(), unbounded };
}
