import type { ItemAtPath } from "../../intake/collect.ts";
import { type ClassListing, listByName, renamed, type StudentFiles } from "../../intake/layout.ts";
import { onlineText } from "../../intake/online-text.ts";
import { childrenOf, type Item } from "../../intake/tree.ts";
import { isParticipantWord } from "./words.ts";

const entryName = /^(.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+)(?:_(.*))?$/s;

/** An account may have a dot for a first name. macOS's `._` copies are still clutter. */
export function isMoodleEntry(name: string): boolean {
  return name.includes("_assignsubmission_") && !name.startsWith("._");
}

/** "Download all submissions", with or without folders. */
export function listMoodle(items: Item[]): ClassListing {
  return listByName(items, identify);
}

function identify(item: Item): { key: string; student: StudentFiles } | undefined {
  const parts = entryName.exec(item.name.normalize("NFC"));
  if (!parts) return undefined;
  const [, written, number, plugin, fileName] = parts;
  const prefix = number ? `${written}_${number}` : written;
  const label = written.replaceAll("_", " ").trim();
  const isAnonymous = isParticipantWord(label) || label === "";
  const student: StudentFiles = {
    id: prefix || "Participant",
    name: isAnonymous ? `Participant ${number ?? ""}`.trim() : label,
    // The worksheet's number or, for a group's single copy, the group's. Those who are in no group have none.
    platformId: number,
    aliases: number ? [number] : [],
    roots: rootsOf(item, plugin, fileName),
  };
  return { key: prefix, student };
}

function rootsOf(item: Item, plugin: string, fileName: string | undefined): ItemAtPath[] {
  if (plugin !== "onlinetext") return [fileName ? renamed(item, fileName) : { item, path: "" }];
  return (item.kind === "folder" ? childrenOf(item) : [item]).map((part) =>
    part.kind === "file" && /\.html?$/i.test(part.name)
      ? onlineText(part)
      : renamed(part, part === item && fileName ? fileName : part.name),
  );
}
