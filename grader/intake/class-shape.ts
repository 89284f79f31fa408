import { originalsOf } from "../base/file-names.ts";
import { isAttemptFolder } from "./attempt-names.ts";
import { isArchive, isClutter, isSourceFile } from "./file-kinds.ts";
import { isProjectFolder } from "./folder-names.ts";
import type { DownloadFormat } from "./layout.ts";
import { isStudentItem } from "./student-folders.ts";
import { childrenOf, type Item } from "./tree.ts";

export function isClassClutter(name: string, formats: DownloadFormat[]): boolean {
  return isClutter(name) && !formats.some(({ isEntry }) => isEntry?.(name));
}

export function withoutClutter(items: Item[], formats: DownloadFormat[] = []): Item[] {
  // A path that leaves its archive starts with dots too, but must be reported.
  return items.filter(({ name }) => name.includes("/") || !isClassClutter(name, formats));
}

/** Undefined where these items are no platform's download. */
export function formatOf(items: Item[], formats: DownloadFormat[]): DownloadFormat | undefined {
  const visible = withoutClutter(items, formats);
  return formats.find(({ recognises }) => recognises(visible));
}

/** Code, with no folders but those that any project has. */
export function isOneStudent(items: Item[]): boolean {
  const visible = withoutClutter(items);
  const holders = visible.filter(isStudentItem);
  if (holders.some(({ name }) => !isProjectFolder(name))) return false;
  return [...visible, ...holders.flatMap(childrenOf)].some(isSourceFile) || holders.some(({ name }) => name === "src");
}

/**
 * Whether the only item of `parent` holds the class, rather than being its only student.
 * A zip usually wraps what it holds in a folder; on disk, that takes more evidence.
 */
export function wrapsClass(wrapper: Item, parent: Item, inArchive: boolean, formats: DownloadFormat[]): boolean {
  const all = childrenOf(wrapper);
  if (formatOf(all, formats)) return true;
  const items = withoutClutter(all);
  const holders = items.filter(isStudentItem);
  if (isProject(all) || isOneStudent(all) || items.filter(isSourceFile).length >= holders.length) return false;
  if (holders.every(({ name }) => isAttemptFolder(name))) return false;
  if (wrapper.name.endsWith("-submissions") || isCopyOf(parent.name, wrapper.name)) return true;
  if (holders.length === 1)
    return wrapsClass(holders[0], wrapper, inArchive, formats) && holders[0].name !== wrapper.name;
  return inArchive || holders.some(isArchive) || shareFileNames(holders);
}

export function isProject(items: Item[]): boolean {
  return items.some(({ name }) => /^(?:\.git|\.motif|package\.json|src)$/.test(name));
}

export function isCopyOf(copy: string, original: string): boolean {
  return originalsOf(copy).some(({ key }) => key === originalsOf(original)[0].key);
}

/** Students answer the same exercises, so their files have the same names. */
export function shareFileNames(folders: Item[], depth = 2): boolean {
  const namesIn = (item: Item, depth: number): string[] =>
    isSourceFile(item)
      ? [item.name.toLowerCase()]
      : depth > 0
        ? withoutClutter(childrenOf(item)).flatMap((child) => namesIn(child, depth - 1))
        : [];
  const names = folders.flatMap((folder) => [...new Set(namesIn(folder, depth))]);
  return new Set(names).size < names.length;
}
