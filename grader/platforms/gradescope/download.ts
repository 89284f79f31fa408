import { describeError } from "../../base/errors.ts";
import type { ClassListing, StudentFiles } from "../../intake/layout.ts";
import type { Item } from "../../intake/tree.ts";
import { localized } from "./messages.ts";
import type { Signed } from "./metadata.ts";

const metadataName = /^submission_metadata\.(?:ya?ml|csv)$/i;
const folderName = /^submission_\d+$/;

export function isGradescope(items: Item[]): boolean {
  const folders = items.filter(({ kind }) => kind === "folder");
  const named = folders.filter(({ name }) => folderName.test(name));
  return items.some(({ name }) => metadataName.test(name)) || (named.length > 0 && named.length === folders.length);
}

/** "Export submissions": a folder for each submission, and one file that says who sent which. */
export async function listGradescope(items: Item[]): Promise<ClassListing> {
  const metadata = items.findLast((item) => item.kind === "file" && metadataName.test(item.name));
  const unplaced = [];
  let signed = new Map<string, Signed>();
  try {
    if (metadata?.kind === "file") signed = await (await import("./metadata.ts")).readMetadata(metadata);
  } catch (error) {
    const reason = localized((m) => m.badMetadata(describeError(error).split("\n")[0]));
    unplaced.push({ path: metadata?.name ?? "", reason });
  }

  const folders = new Map(items.filter(({ name }) => folderName.test(name)).map((item) => [item.name, item]));
  const ids = new Set([...folders.keys(), ...[...signed.keys()].filter((id) => folderName.test(id))]);
  const students = Array.from(ids, (id) => studentOf(id, folders.get(id), signed.get(id)));
  const rest = items.filter((item) => folders.get(item.name) !== item && !metadataName.test(item.name));
  return { students, rest, unplaced };
}

function studentOf(id: string, item: Item | undefined, signed: Signed | undefined): StudentFiles {
  const roots = item ? [{ item, path: "" }] : [];
  if (!signed) return { id, name: id, roots };
  const { members, submittedAt } = signed;
  const name = members.map((member) => member.name).join(", ") || id;
  return { id, name, email: members[0]?.email, sid: members[0]?.sid, members, submittedAt, roots };
}
