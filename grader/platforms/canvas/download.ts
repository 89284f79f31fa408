import type { ItemAtPath } from "../../intake/collect.ts";
import { type ClassListing, listByName, renamed, type StudentFiles } from "../../intake/layout.ts";
import { onlineText } from "../../intake/online-text.ts";
import type { Item } from "../../intake/tree.ts";
import { localized } from "./messages.ts";

const late = "(?<late>(?:LATE|late)_)?";
const upload = String.raw`_(?:[1-9]\d*_(?<file>.+)|(?<page>text|link)\.html)$`;
const name = String.raw`(?<name>[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_]*?)`;
const entryNames = [
  `^${late}anon_(?<anonymousId>[A-Za-z0-9]{5})${upload}`,
  // A name may end in a small number (`team_2`), so long user ids are tried first.
  String.raw`^${name}_${late}(?<userId>[1-9]\d{2,})${upload}`,
  String.raw`^${name}_${late}(?<userId>[1-9]\d?)${upload}`,
].map((source) => new RegExp(source, "su"));

/** Other names may fit Canvas's pattern by chance, so half of the items must. */
export function isCanvasDownload(items: Item[]): boolean {
  const { students, rest } = listCanvas(items);
  const hasFiles = students.some(({ roots }) => roots.some(({ item }) => item.kind !== "folder"));
  return hasFiles && rest.length * 2 <= items.length;
}

/** Canvas's `submissions.zip`. */
export function listCanvas(items: Item[]): ClassListing {
  return listByName(items, identify);
}

function identify(item: Item): { key: string; student: StudentFiles } | undefined {
  const parts = entryNames.map((pattern) => pattern.exec(item.name.normalize("NFC"))?.groups).find(Boolean);
  if (!parts) return undefined;
  const { anonymousId, userId } = parts;
  const id = anonymousId ? `anon_${anonymousId}` : `${parts.name}_${userId}`;
  const student: StudentFiles = {
    id,
    name: parts.name || id,
    // The gradebook's `ID` column. An anonymous id is in no gradebook.
    platformId: anonymousId ? id : userId,
    late: parts.late !== undefined,
    roots: [rootOf(item, parts.file ?? `${parts.page}.html`, parts.page)],
  };
  return { key: id, student };
}

function rootOf(item: Item, name: string, page: string | undefined): ItemAtPath {
  if (page === "link") return { item: { kind: "refused", name, cause: localized((m) => m.webLink) }, path: name };
  return page === "text" && item.kind === "file" ? onlineText(item) : renamed(item, name);
}
