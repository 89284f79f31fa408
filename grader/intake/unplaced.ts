// The files of a class that belong to no student.
import { isSourceFile } from "./file-kinds.ts";
import { localized } from "./messages.ts";
import type { Unplaced } from "./submission.ts";
import type { Item } from "./tree.ts";

/** What is expected beside the students, and needs no mention. */
const paperwork = /^(?:(?:read|lisez-?)(?:me|moi)(?:\..*)?|scores\.csv)$/i;

export function listUnplaced(items: Item[], prefix: string): Unplaced[] {
  return items
    .filter(({ name }) => !paperwork.test(name))
    .map((item) => ({ path: (prefix + item.name).normalize("NFC"), reason: whyUnplaced(item) }));
}

function whyUnplaced(item: Item): Unplaced["reason"] {
  if (item.kind === "refused") return item.cause;
  return localized((m) => (item.kind === "folder" ? m.earlierOutput : isSourceFile(item) ? m.looseCode : m.looseFile));
}
