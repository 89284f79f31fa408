// The part of this installation that runs with plain Node and no node_modules: what a kit or an autograder carries.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "../../base/installation.ts";

export function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Absolute paths under `packageRoot`. A copy also needs a package.json with a version and `"type": "module"`. */
export function standaloneFiles(): string[] {
  const declarations = join(packageRoot, "dist", "types") + sep;
  return [join(packageRoot, "dist"), join(packageRoot, "templates", "pages")]
    .flatMap(filesUnder)
    .filter((path) => !path.startsWith(declarations));
}
