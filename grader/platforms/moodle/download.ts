import type { ItemAtPath } from "../../intake/collect.ts";
import { type ClassListing, listByName, renamed, type StudentFiles } from "../../intake/layout.ts";
import { onlineText } from "../../intake/online-text.ts";
import { childrenOf, type Item } from "../../intake/tree.ts";

const entryName = /^(.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+)(?:_(.*))?$/s;

/** "Download all submissions", with or without folders. */
export function listMoodle(items: Item[]): ClassListing | undefined {
  const listing = listByName("moodle", items, identify);
  return listing.students.length > 0 ? listing : undefined;
}

function identify(item: Item): { key: string; student: StudentFiles } | undefined {
  const parts = entryName.exec(item.name.normalize("NFC"));
  if (!parts) return undefined;
  const [, written, number, plugin, fileName] = parts;
  const moodlePrefix = number ? `${written}_${number}` : written;
  const label = written.replaceAll("_", " ").trim();
  const isAnonymous = label === "Participant" || label === "";
  const student: StudentFiles = {
    id: moodlePrefix || "Participant",
    name: isAnonymous ? `Participant ${number ?? ""}`.trim() : label,
    moodlePrefix,
    // Only the group of those who are in no group goes without a number.
    ...(number ? { participantId: number } : { groupName: label }),
    roots: rootsOf(item, plugin, fileName),
  };
  return { key: moodlePrefix, student };
}

function rootsOf(item: Item, plugin: string, fileName: string | undefined): ItemAtPath[] {
  if (plugin !== "onlinetext") return [fileName ? renamed(item, fileName) : { item, path: "" }];
  return (item.kind === "folder" ? childrenOf(item) : [item]).map((part) =>
    part.kind === "file" && /\.html?$/i.test(part.name)
      ? onlineText(part)
      : renamed(part, part === item && fileName ? fileName : part.name),
  );
}
