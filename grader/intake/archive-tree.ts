import { compareText } from "../base/file-names.ts";
import type { Allowance } from "./allowance.ts";
import { localized } from "./messages.ts";
import { checkCrowding, type FileItem, type Folder, type Item, type Refused } from "./tree.ts";

type Content = Omit<FileItem, "name"> | Omit<Refused, "name">;

export interface ArchiveEntry {
  /** As the archive spells it. */
  path: string;
  /** None for a folder. */
  content?: Content;
}

/** An entry on its way down to its folder. */
interface Falling extends ArchiveEntry {
  /** Where the part of `path` that is still to be sorted starts. */
  start: number;
  /** From here on, `path` is one name, slashes included. */
  last: number;
}

const absoluteStart = /^(?:[a-z]:)?\//i;
const longestName = 1000;
/** Past the limit on a student's paths, even once the class's own folders are set aside. */
const longestPath = 4000;
/** About what an entry weighs, besides its path. */
const entryBytes = 400;
const leavesArchive: Content = { kind: "refused", cause: localized((m) => m.leavesArchive) };

/** Sorts an archive's entries into folders. A folder is only made when it is looked into, since depth costs memory. */
export class ArchiveTree {
  private readonly entries: Falling[] = [];
  private readonly absolute: ArchiveEntry[] = [];
  private lastSkipped = "";

  constructor(
    private readonly skips: (name: string) => boolean,
    private readonly held: Allowance,
  ) {}

  add({ path: written, content }: ArchiveEntry): void {
    const path = written.slice(0, longestPath).replaceAll("\\", "/").normalize("NFC");
    const before = this.entries.length;
    if (absoluteStart.test(path)) this.absolute.push({ path, content });
    else this.addRelative(path, content);
    if (absoluteStart.test(path) || this.entries.length > before) this.held.spend(entryBytes + path.length);
  }

  private addRelative(path: string, content: Content | undefined): void {
    const segments = path.split("/").filter((segment) => segment !== "" && segment !== ".");
    const climb = segments.indexOf("..");
    if (climb < 0) this.place(segments, path.endsWith("/") ? undefined : content);
    else if (content) this.place([...segments.slice(0, climb), segments.slice(climb).join("/")], leavesArchive);
  }

  root(name: string): Folder {
    // Some tools start every path with a slash. Among relative paths, an absolute one is refused.
    const allAbsolute = this.entries.length === 0;
    for (const { path, content } of this.absolute.splice(0)) {
      if (allAbsolute) this.addRelative(path.replace(/^(?:(?:[a-z]:)?\/)+/i, ""), content);
      else if (content) this.place([path], leavesArchive);
    }
    return asFolder(name, this.entries.splice(0));
  }

  private place(segments: string[], content: Content | undefined): void {
    const skipped = segments.findIndex((name, at) => (!content || at < segments.length - 1) && this.skips(name));
    const kept = skipped < 0 ? segments : segments.slice(0, skipped + 1);
    const path = kept.join("/");
    // What a zipped `node_modules` holds is not kept.
    if (kept.length === 0 || (skipped >= 0 && path === this.lastSkipped)) return;
    if (skipped >= 0) this.lastSkipped = path;
    const last = path.length - kept[kept.length - 1].length;
    this.entries.push({ path, content: skipped < 0 ? content : undefined, start: 0, last });
  }
}

/** One level down. */
function sortOut(entries: Falling[]): Item[] {
  const leaves: Item[] = [];
  const folders = new Map<string, Falling[]>();
  for (const entry of entries.splice(0)) {
    const { path, content, start, last } = entry;
    const end = start < last ? path.indexOf("/", start) : path.length;
    const name = path.slice(start, Math.min(end, start + longestName));
    if (content && start === last) leaves.push({ ...content, name });
    else {
      const inside = folders.get(name) ?? [];
      folders.set(name, inside);
      entry.start = end + 1;
      if (start < last) inside.push(entry);
    }
  }
  return [...leaves, ...Array.from(folders, ([name, inside]) => asFolder(name, inside))].sort((left, right) =>
    compareText(left.name, right.name),
  );
}

function asFolder(name: string, entries: Falling[]): Folder {
  let items: Item[] | undefined;
  return {
    kind: "folder",
    name,
    children(most?: number): Item[] {
      items ??= sortOut(entries);
      checkCrowding(items.length, most);
      return [...items];
    },
  };
}
