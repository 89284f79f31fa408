import type { ItemAtPath } from "./collect.ts";
import type { Layout, SubmissionFacts, Unplaced } from "./submission.ts";
import type { Item } from "./tree.ts";

/** A student, and where their files are. */
export interface StudentFiles extends SubmissionFacts {
  id: string;
  name: string;
  roots: ItemAtPath[];
}

/** What a layout makes of the items at the top of a class. */
export interface ClassListing {
  students: StudentFiles[];
  /** The items that do not follow the layout. */
  rest: Item[];
  unplaced?: Unplaced[];
}

/** How a platform's download is read. */
export interface DownloadFormat extends Required<Layout> {
  /** Whether these items, at the top of a class, are such a download. */
  recognises(items: Item[]): boolean;
  list(items: Item[]): ClassListing | Promise<ClassListing>;
  /** Whether only this platform writes such a name. It is then a student's, even if it starts with a dot. */
  isEntry?(name: string): boolean;
}

/** Lists a download in which each item's name says who sent it. Items with one `key` make one student. */
export function listByName(
  items: Item[],
  identify: (item: Item) => { key: string; student: StudentFiles } | undefined,
): ClassListing {
  const students = new Map<string, StudentFiles>();
  const rest: Item[] = [];
  for (const item of items) {
    const found = identify(item);
    const known = found && students.get(found.key);
    if (!found) rest.push(item);
    else if (known) known.roots.push(...found.student.roots);
    else students.set(found.key, found.student);
  }
  return { students: [...students.values()], rest };
}

/** An item under the name that its student gave it, before the LMS put its own prefix in front. */
export function renamed(item: Item, written: string): ItemAtPath {
  const name = written.normalize("NFC").replace(/^\.+$|[/\\]/g, "_");
  return { item: { ...item, name }, path: name };
}
