// Folders named `<user>-<assignment> - <name> - <time>`, or files named so with ` - <file>` added.
import { groupBy } from "../../base/group-by.ts";
import { latestAttempts, type Upload } from "../../intake/attempts.ts";
import type { ItemAtPath } from "../../intake/collect.ts";
import { contentsOf } from "../../intake/download-folders.ts";
import { isArchive, withoutArchiveExtension } from "../../intake/file-kinds.ts";
import { type ClassListing, renamed } from "../../intake/layout.ts";
import type { Item } from "../../intake/tree.ts";
import { looksLikeTime, readTimes } from "./times.ts";

/** Brightspace keeps each upload apart, and students who forgot a file send it just after. */
const mergeMinutes = 5;

interface Entry {
  item: Item;
  numbers: [string, string];
  name: string;
  time: string;
  /** Only in a download without folders. */
  file?: string;
}

function readName(item: Item): Entry[] {
  const [, first, second, text] = /^(\d+)-(\d+) - (.+)$/s.exec(item.name.normalize("NFC")) ?? [];
  if (!text) return [];
  // Some sites put no space between the name and its dash. A name may hold dashes of its own.
  const parts = [...text.matchAll(/(?<=- )(?=(.+?)(?: - (.+))?$)/gs)];
  const found = parts.find(([, time]) => looksLikeTime(time) && !time.includes("- "));
  if (!found || (!found[2] && item.kind === "file" && !isArchive(item))) return [];
  const [, time, file] = found;
  const name = text.slice(0, found.index - 2).trim();
  return [{ item, numbers: [first, second], name, time: file ? time : withoutArchiveExtension(time), file }];
}

export function isBrightspaceEntry(name: string): boolean {
  return readName({ kind: "folder", name, children: () => [] }).length > 0;
}

export function isBrightspaceDownload(items: Item[]): boolean {
  return items.some((item) => readName(item).length > 0);
}

/** A folder's files one by one, so that a later upload can replace some of them. */
function rootsOf({ item, file }: Entry): ItemAtPath[] {
  if (file) return [renamed(item, file)];
  const contents = contentsOf(item);
  return contents.length > 0 ? contents.map((inner) => renamed(inner, inner.name)) : [renamed(item, item.name)];
}

export async function listBrightspace(items: Item[]): Promise<ClassListing> {
  const entries = items.flatMap(readName);
  const keyOf = ({ numbers, name }: Entry): string => `${numbers.join("-")} - ${name}`;
  const sent = groupBy(entries, (entry) => `${keyOf(entry)} - ${entry.time}`);
  const times = readTimes(sent.map(([, [{ time }]]) => time));
  // Which number is the user's is not documented. The assignment's is the one that does not vary.
  const varies = (at: number): boolean => entries.some(({ numbers }) => numbers[at] !== entries[0].numbers[at]);
  const assignmentAt = varies(1) && !varies(0) ? 0 : 1;

  const uploads = sent.map(([folder, parts], at): Upload => {
    const [{ numbers, name }] = parts;
    const facts = { id: `${name}_${numbers[0]}`, name, platformId: numbers[0], assignment: numbers[assignmentAt] };
    const student = { ...facts, aliases: [folder], submittedAt: times[at], roots: parts.flatMap(rootsOf) };
    return { key: keyOf(parts[0]), student };
  });
  const own = new Set(entries.map(({ item }) => item));
  return {
    students: await latestAttempts(uploads, mergeMinutes),
    // The page lists the students' comments.
    rest: items.filter((item) => !own.has(item) && !/^index\.html?$/i.test(item.name)),
  };
}
