import { splitSourceName } from "../sandbox/runtimes/index.ts";
import { isArchive, isSourceFile, withoutArchiveExtension } from "./file-kinds.ts";
import type { ClassListing, StudentFiles } from "./layout.ts";
import { localized } from "./messages.ts";
import type { Layout } from "./submission.ts";
import { childrenOf, type Item } from "./tree.ts";

function layoutOf(id: "folders" | "archives" | "repositories"): Layout {
  return { id, name: localized((m) => m.layouts[id]) };
}

/** A folder or an archive for each student, named after them. */
export function listFolders(items: Item[]): ClassListing & { layout: Layout } {
  const sent = items.filter(isStudentItem);
  const folderNames = new Set(sent.filter((item) => !isArchive(item)).map(({ name }) => name));
  const students = sent.map((item): StudentFiles => {
    const name = isArchive(item) ? withoutArchiveExtension(item.name) : item.name;
    // Beside its own unpacked folder, an archive keeps its extension.
    const id = folderNames.has(name) ? item.name : name;
    return { id, name: id.normalize("NFC"), roots: [{ item, path: "" }] };
  });
  const taken = new Set(sent);
  const rest = items.filter((item) => !taken.has(item));

  const clones = sent.filter((item) => childrenOf(item).some(({ name }) => name === ".git"));
  if (clones.length === 0 || clones.length * 2 < sent.length) {
    return {
      layout: layoutOf(sent.filter(isArchive).length * 2 > sent.length ? "archives" : "folders"),
      students,
      rest,
    };
  }
  const prefix = sharedPrefix(clones.map(({ name }) => name));
  for (const student of students)
    student.username = student.name.slice(student.name.startsWith(prefix) ? prefix.length : 0);
  return { layout: layoutOf("repositories"), students, rest };
}

export function isStudentItem(item: Item): boolean {
  // A link that stands for a student's folder is that student's problem.
  if (item.kind === "refused") return !item.name.includes("/") && !splitSourceName(item.name);
  return item.kind === "folder" ? !isEarlierOutput(item) : isArchive(item);
}

/** What `motif grade` wrote on an earlier run. */
export function isEarlierOutput(item: Item): boolean {
  const children = childrenOf(item);
  const has = (wanted: string): boolean => children.some(({ name }) => name === wanted);
  const holdsCode = (): boolean => [...children, ...children.flatMap(childrenOf)].some(isSourceFile);
  return ["results.json", "grades.csv", "index.html"].every(has) && !holdsCode();
}

/** The `lab-1-` of `lab-1-ana` and `lab-1-jean-luc`. */
function sharedPrefix(names: string[]): string {
  const words = names.length > 1 ? names[0].split("-") : [];
  const prefixes = words.slice(1).map((_, count) => `${words.slice(0, count + 1).join("-")}-`);
  return prefixes.findLast((prefix) => names.every((name) => name.startsWith(prefix))) ?? "";
}
