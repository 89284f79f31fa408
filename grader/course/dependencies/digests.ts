// Digests of dependencies, which do not change with where the course is.
import { createHash } from "node:crypto";
import { relative } from "node:path";
import { CourseModules } from "../modules.ts";
import { type Dependencies, knownDependencies } from "./dependencies.ts";

/** Data counts byte for byte, as the course gets it. The line ends of code do not count. */
export function digestOf(folder: string, { code, reads, packages }: Omit<Dependencies, "unbounded">): string {
  const hash = createHash("sha256");
  for (const [path, text] of code) hash.update(`${relative(folder, path).replaceAll("\\", "/")}\0${text}\0`);
  for (const { outcome } of reads) hash.update(`read\0${outcome}\0`);
  for (const { name, found } of packages) hash.update(`package\0${name}\0${found.digest}\0`);
  return hash.digest("hex");
}

/** Of the code that these files would run, none of which is run. */
export function staticDigest(folder: string, entries: string[]): string {
  return digestOf(folder, knownDependencies(new CourseModules(), entries));
}
