import { posix } from "node:path";
import { bestFirst, originalsOf, spellingKey } from "../../../../base/file-names.ts";
import { sourceExtensions, splitName } from "./names.ts";

/** The resolver never gives anything outside `paths`. */
export function importResolver(paths: string[]): (from: string, specifier: string) => string | undefined {
  const index = { paths: new Set(paths), folders: new Set(paths.map((path) => posix.dirname(path))) };
  return (from, specifier) => resolveAmong(from, specifier, index);
}

interface PathIndex {
  paths: Set<string>;
  folders: Set<string>;
  /** The files that may once have had a name, best first. Built on first use. */
  renamed?: Map<string, string[]>;
}

function resolveAmong(from: string, specifier: string, index: PathIndex): string | undefined {
  const written = specifier.replaceAll("\\", "/").normalize("NFC");
  if (!/^\.\.?(?:\/|$)/.test(written)) return undefined;
  const target = posix.join(posix.dirname(from), written).replace(/\/$/, "");
  if (target === ".." || target.startsWith("../")) return undefined;

  const isFolder = /(?:^|\/)\.{0,2}$/.test(written);
  const targets = [...(isFolder ? [] : [target]), posix.join(target, "index")];
  const exact = targets.flatMap((path) => spellingsOf(path, from)).find((path) => index.paths.has(path));
  if (exact !== undefined) return exact;

  const folder = posix.dirname(from);
  const lostItsFolders = index.folders.size === 1 && index.folders.has(folder);
  const flattened = lostItsFolders ? targets.map((path) => posix.join(folder, posix.basename(path))) : [];
  index.renamed ??= indexRenamed([...index.paths]);
  return [...targets, ...flattened]
    .map((path) => placeOf(path, spellingKey(splitName(path)?.stem ?? posix.basename(path))))
    .flatMap((place) => index.renamed?.get(place)?.find((path) => path !== from) ?? [])[0];
}

/** TypeScript reads `./utils.js` as `utils.ts` where both exist; JavaScript does not. */
function spellingsOf(target: string, from: string): string[] {
  const inTypeScript = splitName(from)?.extension.endsWith("ts") ?? true;
  const source = target.replace(/\.([mc]?)js$/, ".$1ts");
  const extensions = inTypeScript ? sourceExtensions : [".js", ".mjs", ".cjs", ...sourceExtensions];
  return [...(inTypeScript ? [source, target] : [target, source]), ...extensions.map((end) => target + end)];
}

function placeOf(path: string, key: string): string {
  return `${posix.dirname(path).toLowerCase()}/${key}`;
}

/** `utils - Copy (2)-1` has three. */
const mostCopyMarks = 8;

function indexRenamed(paths: string[]): Map<string, string[]> {
  const names = paths.flatMap((path) => {
    const name = splitName(path);
    if (!name) return [];
    const kind = [Number(name.plainText), sourceExtensions.indexOf(name.extension)];
    return originalsOf(name.stem)
      .slice(0, mostCopyMarks + 1)
      .map(({ key, copy }) => ({ path, key, rank: [Math.sign(copy), -copy, ...kind] }));
  });
  const renamed = new Map<string, string[]>();
  for (const { path, key } of bestFirst(names)) {
    const place = placeOf(path, key);
    // The second is for when the first is the importer itself.
    renamed.set(place, [...(renamed.get(place) ?? []), path].slice(0, 2));
  }
  return renamed;
}

/** Every quoted text that looks like a relative path: all the imports, and perhaps more. */
export function relativeSpecifiers(text: string): string[] {
  const quoted = text.matchAll(/(["'`])(\.\.?(?:[/\\](?:(?!\1).){0,500})?)\1/g);
  return [...new Set(Array.from(quoted, (match) => match[2]))];
}
