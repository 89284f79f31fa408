// Reads the source files that a walk found, the likeliest answers first, since the limits may not let in all.
import { posix } from "node:path";
import { spellingKey } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import { splitSourceName } from "../sandbox/runtimes/index.ts";
import { SourceReader } from "./source-reader.ts";
import { causeOf, type FileItem } from "./tree.ts";
import { demandOf } from "./turns.ts";
import type { Found } from "./walk.ts";

export interface FoundSource extends Found {
  item: FileItem;
}

const aheadPerName = 3;

function nameKey(path: string): string {
  return spellingKey(splitSourceName(path)?.stem ?? posix.basename(path));
}

/** Gives the texts, and sets the `problem` of each file that has none. `exercises` are ids. */
export async function readSources(sources: FoundSource[], exercises: string[]): Promise<Map<Found, string>> {
  const inTurn = sources
    .map((source) => ({ source, demand: demandOf(source), key: nameKey(source.item.name) }))
    .sort((left, right) => left.demand - right.demand);
  const byName = new Map(groupBy(inTurn, ({ key }) => key));
  const reader = new SourceReader();
  const texts = new Map<Found, string>();
  const read = async (source: FoundSource): Promise<string[]> => {
    if (texts.has(source) || source.problem) return [];
    try {
      const { text, specifiers } = await reader.read(source.item);
      texts.set(source, text);
      return specifiers;
    } catch (error) {
      source.problem = causeOf(error);
      return [];
    }
  };

  // A file that bears an exercise's name, then one that bears a name which it imports, and so on. Only a few of each
  // name go ahead, so that a thousand copies of one answer leave room for the others.
  const wanted = new Set(exercises.map(spellingKey));
  for (const key of wanted) {
    for (const { source } of byName.get(key)?.slice(0, aheadPerName) ?? []) {
      for (const specifier of await read(source)) wanted.add(nameKey(specifier));
    }
  }
  for (const { source } of inTurn) await read(source);
  return texts;
}
