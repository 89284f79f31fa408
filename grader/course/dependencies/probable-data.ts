// Where a file reads what cannot be traced, the data that it probably means.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { isInside } from "../../base/paths.ts";
import type { CourseModules } from "../modules.ts";
import { outcomeOf, type Read } from "./traced-fs.ts";

function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  if (!statSync(path).isDirectory()) return [];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => {
      const inner = join(path, entry.name);
      // A link to a folder could lead in a circle.
      return entry.isSymbolicLink() && existsSync(inner) && statSync(inner).isDirectory() ? [] : filesUnder(inner);
    })
    .sort();
}

/** What lies in the file's folder, and what its strings name from there or from the course's. All are in the course. */
export function probableData(modules: CourseModules, courseFolder: string, file: string): string[] {
  const named = modules
    .reach(file)
    .strings.filter((text) => !isAbsolute(text))
    .flatMap((text) => [resolve(dirname(file), text), resolve(courseFolder, text)]);
  // The course's own folder may hold a class and its marks.
  return [...new Set([dirname(file), ...named])]
    .filter((path) => path !== courseFolder && isInside(path, courseFolder))
    .flatMap(filesUnder);
}

/** As if these files had read all of their probable data. Their code has its own digest, which line ends do not move. */
export function probableReads(modules: CourseModules, courseFolder: string, files: string[]): Read[] {
  return [...new Set(files.flatMap((file) => probableData(modules, courseFolder, file)))]
    .filter((path) => !files.includes(path) && !/(?:\.[jt]s|[\\/]statement[.\w]*\.md)$/.test(path))
    .map((path) => ({ path, fromCurrent: false, outcome: outcomeOf(readFileSync(path)) }));
}
