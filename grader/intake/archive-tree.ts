import { compareText } from "../base/file-names.ts";
import { limits } from "./limits.ts";
import { localized } from "./messages.ts";
import type { FileItem, Folder, Item, Refused } from "./tree.ts";

type Content = Omit<FileItem, "name"> | Omit<Refused, "name">;

export interface ArchiveEntry {
  /** As the archive spells it. */
  path: string;
  /** None for a folder. */
  content?: Content;
}

interface Branch {
  folders: Map<string, Branch>;
  leaves: Item[];
}

const absoluteStart = /^(?:[a-z]:)?\//i;
const longestName = 1000;

/** Sorts an archive's entries into folders. */
export class ArchiveTree {
  private readonly top = newBranch();
  private readonly absolute: ArchiveEntry[] = [];

  constructor(private readonly skips: (name: string) => boolean) {}

  add({ path: written, content }: ArchiveEntry): void {
    const path = written.replaceAll("\\", "/").normalize("NFC");
    if (absoluteStart.test(path)) {
      this.absolute.push({ path, content });
      return;
    }
    const segments = path.split("/").filter((segment) => segment !== "" && segment !== ".");
    const climb = segments.indexOf("..");
    if (climb < 0) this.place(segments, path.endsWith("/") ? undefined : content);
    else if (content) this.place([...segments.slice(0, climb), segments.slice(climb).join("/")], leavesArchive());
  }

  root(name: string): Folder {
    // Some tools start every path with a slash. Among relative paths, an absolute one is refused.
    const allAbsolute = this.top.folders.size + this.top.leaves.length === 0;
    for (const { path, content } of this.absolute.splice(0)) {
      if (allAbsolute) this.add({ path: path.replace(/^(?:(?:[a-z]:)?\/)+/i, ""), content });
      else if (content) this.place([path], leavesArchive());
    }
    return asFolder(name, this.top);
  }

  private place(segments: string[], content: Content | undefined): void {
    let branch = this.top;
    // Deeper than this is past the limit, even once the class's own folders are set aside.
    for (const [depth, segment] of segments.slice(0, 2 * limits.folderDepth).entries()) {
      const name = segment.slice(0, longestName);
      if (content && depth === segments.length - 1) {
        branch.leaves.push({ ...content, name });
        return;
      }
      const next = branch.folders.get(name) ?? newBranch();
      branch.folders.set(name, next);
      branch = next;
      // What a zipped `node_modules` holds is not kept.
      if (this.skips(name)) return;
    }
  }
}

function leavesArchive(): Content {
  return { kind: "refused", cause: localized((m) => m.leavesArchive) };
}

function newBranch(): Branch {
  return { folders: new Map(), leaves: [] };
}

function asFolder(name: string, { folders, leaves }: Branch): Folder {
  const children = (): Item[] =>
    [...leaves, ...Array.from(folders, ([name, branch]) => asFolder(name, branch))].sort((left, right) =>
      compareText(left.name, right.name),
    );
  return { kind: "folder", name, children };
}
