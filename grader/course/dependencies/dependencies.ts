// All that running some of a course's files depends on: other files of code, data, and packages.
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import type { CourseModules } from "../modules.ts";
import { isFileSystem, onlyComputes } from "./builtins.ts";
import { locatePackage, type Package, packageName } from "./packages.ts";
import type { Read } from "./traced-fs.ts";

export interface PackageUse {
  name: string;
  /** The folder of the file or the package that uses it. */
  from: string;
  found: Package;
}

export interface Dependencies {
  /** The texts of the files that may run. */
  code: Map<string, string>;
  reads: Read[];
  /** Each package comes after one that uses it. */
  packages: PackageUse[];
  /** The files and packages that may depend on more than this. */
  unbounded: string[];
}

function resolves(specifier: string, from: string): boolean {
  try {
    return Boolean(createRequire(from).resolve(specifier));
  } catch {
    return false;
  }
}

function withTheirNeeds(modules: CourseModules, direct: PackageUse[]): PackageUse[] {
  const uses = [...direct];
  const visited = new Set<string>();
  for (const { found: user } of uses) {
    if (visited.has(user.folder)) continue;
    visited.add(user.folder);
    for (const name of user.needs) {
      const folder = locatePackage(name, user.folder);
      if (folder) uses.push({ name, from: user.folder, found: modules.package(folder) });
    }
  }
  return uses;
}

/** What the files' texts tell, with what they have read so far. Runs nothing. */
export function knownDependencies(modules: CourseModules, entries: string[]): Dependencies {
  const code = modules.closure(entries, { withComputed: true });
  const reads: Read[] = [];
  const direct: PackageUse[] = [];
  const unbounded = new Set<string>();
  for (const path of code.keys()) {
    const reach = modules.reach(path);
    const trace = modules.traceOf(path);
    if (reach.unbounded || (reach.readsOnLoad && (!trace || trace.incomplete))) unbounded.add(path);
    // What an unbounded file has read depends on how much of it has run by now.
    else if (reach.readsOnLoad && trace) reads.push(...trace.reads);
    const computed = reach.readsOnLoad && !reach.unbounded ? [...(trace?.required ?? [])] : [];
    const others = computed.filter((name) => !(reach.importsFileSystem && isFileSystem(name)));
    for (const specifier of new Set([...reach.specifiers, ...others])) {
      const name = packageName(specifier);
      const folder = name && !isBuiltin(specifier) ? locatePackage(name, dirname(path)) : undefined;
      if (name && folder) direct.push({ name, from: dirname(path), found: modules.package(folder) });
      else if (isBuiltin(specifier) ? !onlyComputes(specifier) : resolves(specifier, path)) unbounded.add(path);
    }
  }
  const packages = withTheirNeeds(modules, direct);
  for (const { found } of packages) if (found.unbounded) unbounded.add(found.folder);
  return { code, reads, packages, unbounded: [...unbounded] };
}

/** Loads the files only where one of them reads or computes something as it loads. */
export function dependenciesOf(modules: CourseModules, entries: string[]): Dependencies {
  const files = [...modules.closure(entries).keys()];
  const failed = files.some((path) => modules.reach(path).readsOnLoad)
    ? entries.filter((entry) => !modules.loads(entry))
    : [];
  const known = knownDependencies(modules, entries);
  return { ...known, unbounded: [...new Set([...known.unbounded, ...failed])] };
}
