// Lists what one student sent, through folders and archives, without reading any code.
import { posix } from "node:path";
import type { Localized } from "../base/language.ts";
import { archiveAllowances } from "./allowance.ts";
import { type Archive, openArchive } from "./archive.ts";
import { isArchive, isClutter } from "./file-kinds.ts";
import { limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { causeOf, type FileItem, type Folder, type Item, Refusal } from "./tree.ts";
import { type Claim, Turns } from "./turns.ts";

export interface ItemAtPath {
  item: Item;
  /** Where it stands in the submission. The empty path makes a folder or an archive the submission itself. */
  path: string;
}

export interface Found extends ItemAtPath, Claim {
  /** Why it was not read, or not all of it. */
  problem?: Localized;
}

interface Step extends Found {
  folderDepth: number;
  archiveDepth: number;
  inside?: Step[];
}

export function isHolder({ item, path }: ItemAtPath): boolean {
  return item.kind === "folder" || (item.kind === "file" && (isArchive(item) || path === ""));
}

const tooLong = localized((m) => m.nameTooLong(limits.nameLength, limits.pathLength));

export class Walk {
  private readonly archives: Archive[] = [];
  private readonly allowances = archiveAllowances(limits.archiveEntries, limits.heldBytes);
  private readonly turns = new Turns<Step>();
  private archivesTried = 0;
  private entriesLeft = limits.entries;

  /** Level by level, whatever the order in which they were opened. The files can be read until `close`. */
  async list(roots: ItemAtPath[]): Promise<Found[]> {
    const steps = roots.map((root) => this.admit({ ...root, parts: roots.length, folderDepth: 0, archiveDepth: 0 }));
    for (let step = this.turns.next(); step; step = this.turns.next()) {
      try {
        if (step.item.kind === "folder") this.enter(step.item, step, step.archiveDepth);
        else if (step.item.kind === "file") await this.unpack(step.item, step);
      } catch (error) {
        step.problem = causeOf(error);
      }
    }
    for (const { inside = [] } of steps) for (const step of inside) steps.push(step);
    return steps;
  }

  close(): void {
    for (const archive of this.archives) archive.close();
  }

  private admit(step: Step): Step {
    const { item, path } = step;
    if (item.kind === "refused") step.problem = item.cause;
    else if (path.length > limits.pathLength || (path && item.name.length > limits.nameLength)) step.problem = tooLong;
    else if (isHolder(step)) this.turns.add(step);
    return step;
  }

  private enter(folder: Folder, step: Step, archiveDepth: number): void {
    const { path, folderDepth } = step;
    if (folderDepth > limits.folderDepth) throw new Refusal(localized((m) => m.folderTooDeep(limits.folderDepth)));
    // Half of what is left, so that no folder shuts out the next.
    const children = folder.children(Math.floor(this.entriesLeft / 2));
    this.entriesLeft -= children.length;
    const kept = children.flatMap((item): ItemAtPath[] => {
      // Unpacked on Linux, a zip from Windows leaves names such as `src\name.ts`.
      const name = item.name.replaceAll("\\", "/").normalize("NFC");
      const isEscape = item.kind === "refused" && name.includes("/");
      if (!isEscape && name.split("/").some(isClutter)) return [];
      // Joining with `+` shares the folder's path among its files.
      const own = isEscape ? name : posix.normalize(name.replace(/^\/+/, ""));
      return [{ item, path: (path && `${path}/`) + own }];
    });
    const parts = step.parts * kept.length;
    step.inside = kept.map(({ item, path }) =>
      this.admit({ item, path, parts, folderDepth: folderDepth + 1, archiveDepth }),
    );
  }

  private async unpack(file: FileItem, step: Step): Promise<void> {
    if (step.archiveDepth >= limits.archiveDepth)
      throw new Refusal(localized((m) => m.nestedTooDeep(limits.archiveDepth)));
    if (++this.archivesTried > limits.archives) throw new Refusal(localized((m) => m.tooManyArchives(limits.archives)));
    const { held, unpacked } = this.allowances;
    // An outermost archive is in memory only as part of a class's, which no small container is given.
    if (!file.open) (step.archiveDepth > 0 ? held : unpacked).spend(file.size());
    const archive = await openArchive(file, this.allowances);
    this.archives.push(archive);
    step.problem = archive.cutShort;
    this.enter(archive.root, step, step.archiveDepth + 1);
  }
}
