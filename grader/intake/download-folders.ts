// Walks the folders of a platform's download.
import { withoutClutter } from "./class-shape.ts";
import { childrenOf, type Item } from "./tree.ts";

/** Without what tools and systems leave in a folder. */
export function contentsOf(folder: Item): Item[] {
  return withoutClutter(childrenOf(folder));
}

export function foldersAmong(items: Item[]): Item[] {
  return items.filter(({ kind }) => kind === "folder");
}

/** What a download holds, and its title if it came in the folder that the platform names after the assignment. */
export interface TitledItems {
  items: Item[];
  title?: string;
}

/** Finds a download in `items`, or in their only folder. */
export function findTitled(items: Item[], isDownload: (items: Item[]) => boolean): TitledItems | undefined {
  if (isDownload(items)) return { items };
  const [only, ...others] = foldersAmong(items);
  const inner = only && others.length === 0 ? contentsOf(only) : [];
  if (!isDownload(inner)) return undefined;
  return { items: [...inner, ...items.filter((item) => item !== only)], title: only.name.normalize("NFC") };
}
