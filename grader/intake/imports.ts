import { posix } from "node:path";
import { bestFirst, originalsOf, sourceExtensions, spellingKey, splitSourceName } from "./file-names.ts";
import type { SourceFile } from "./submission.ts";

/** The student's file that `specifier` means when written in the file `from`. Never anything outside `paths`. */
export function resolveImport(from: string, specifier: string, paths: string[]): string | undefined {
  const written = specifier.replaceAll("\\", "/").normalize("NFC");
  if (!/^\.\.?(?:\/|$)/.test(written)) return undefined;
  const target = posix.join(posix.dirname(from), written).replace(/\/$/, "");
  if (target === ".." || target.startsWith("../")) return undefined;

  const isFolder = /(?:^|\/)\.{0,2}$/.test(written);
  const targets = [...(isFolder ? [] : [target]), posix.join(target, "index")];
  const exact = targets.flatMap((path) => spellingsOf(path, from)).find((path) => paths.includes(path));
  if (exact !== undefined) return exact;

  const folder = posix.dirname(from);
  const lostItsFolders = paths.every((path) => posix.dirname(path) === folder);
  const flattened = lostItsFolders ? targets.map((path) => posix.join(folder, posix.basename(path))) : [];
  const others = paths.filter((path) => path !== from);
  return [...targets, ...flattened].map((path) => findRenamed(path, others)).find((path) => path !== undefined);
}

/** TypeScript reads `./utils.js` as `utils.ts` where both exist; JavaScript does not. */
function spellingsOf(target: string, from: string): string[] {
  const inTypeScript = splitSourceName(from)?.extension.endsWith("ts") ?? true;
  const source = target.replace(/\.([mc]?)js$/, ".$1ts");
  const extensions = inTypeScript ? sourceExtensions : [".js", ".mjs", ".cjs", ...sourceExtensions];
  return [...(inTypeScript ? [source, target] : [target, source]), ...extensions.map((end) => target + end)];
}

function findRenamed(target: string, paths: string[]): string | undefined {
  const folder = posix.dirname(target).toLowerCase();
  const key = spellingKey(splitSourceName(target)?.stem ?? posix.basename(target));
  const found = paths.flatMap((path) => {
    const name = posix.dirname(path).toLowerCase() === folder ? splitSourceName(path) : undefined;
    const original = name && originalsOf(name.stem).find((original) => original.key === key);
    if (!name || !original) return [];
    return { path, rank: [Math.sign(original.copy), -original.copy, sourceExtensions.indexOf(name.extension)] };
  });
  return bestFirst(found)[0]?.path;
}

/** Every quoted text that looks like a relative path: all the imports, and perhaps more. */
export function relativeSpecifiers(text: string): string[] {
  const quoted = text.matchAll(/(["'`])(\.\.?(?:[/\\](?:(?!\1).){0,500})?)\1/g);
  return [...new Set(Array.from(quoted, (match) => match[2]))];
}

/** The entry, then everything that it may import, directly or not. */
export function withImports(entry: SourceFile, files: SourceFile[]): SourceFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const paths = [...byPath.keys()];
  const reached = new Map([[entry.path, entry]]);
  for (const file of reached.values()) {
    for (const specifier of relativeSpecifiers(file.text)) {
      const path = resolveImport(file.path, specifier, paths);
      const imported = path === undefined ? undefined : byPath.get(path);
      if (imported && !reached.has(imported.path)) reached.set(imported.path, imported);
    }
  }
  return [...reached.values()];
}
