import { describeError } from "../base/errors.ts";
import type { Localized } from "../base/language.ts";
import { limits } from "./limits.ts";
import { localized } from "./messages.ts";

/** What a folder on disk or an archive holds, seen the same way. Nothing is read until it is asked for. */
export type Item = Folder | FileItem | Refused;

export interface Folder {
  kind: "folder";
  name: string;
  /** In the order of their names. A folder that holds more than `most` is refused. */
  children(most?: number): Item[];
}

export interface FileItem {
  kind: "file";
  name: string;
  /** `bytes` never gives more: check it first. */
  size(): number;
  bytes(): Promise<Uint8Array>;
  /** For a file that can be read in pieces. */
  open?(): RandomAccess;
}

/** A link, or anything else that is not to be opened. */
export interface Refused {
  kind: "refused";
  name: string;
  cause: Localized;
}

export interface RandomAccess {
  size: number;
  read(offset: number, length: number): Uint8Array;
  close(): void;
}

/** A file that cannot be used, and why. */
export class Refusal extends Error {
  readonly reason: Localized;

  constructor(reason: Localized) {
    // One student may earn thousands, and recording the stack would be most of their cost.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(reason.en);
    Error.stackTraceLimit = stackTraceLimit;
    this.reason = reason;
  }
}

const crowded = localized((m) => m.crowded(limits.entries));

export function checkCrowding(count: number, most: number = Number.POSITIVE_INFINITY): void {
  if (count > most) throw new Refusal(crowded);
}

export function causeOf(error: unknown): Localized {
  if (error instanceof Refusal) return error.reason;
  // The message of a system error holds a path of the teacher's machine; its code does not.
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return localized((m) =>
    code === "EACCES" || code === "EPERM" ? m.denied : m.unreadable(code ?? describeError(error)),
  );
}

/** For looking around: a folder that cannot be listed is reported when its student is read. */
export function childrenOf(item: Item): Item[] {
  try {
    return item.kind === "folder" ? item.children() : [];
  } catch {
    return [];
  }
}
