// What the user has said of each folder: a file for each, where neither a student nor the cache's pruning can reach.
import { mkdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { digest } from "../../../base/digest.ts";

export interface Decision {
  trusted: boolean;
  /** A digest of the course's code at the time. */
  code?: string;
}

/** A relative path would lead into the current folder, which may be a student's. */
function absolute(path: string | undefined, ...rest: string[]): string | undefined {
  return path && isAbsolute(path) ? join(path, ...rest) : undefined;
}

function inHome(...path: string[]): string | undefined {
  try {
    return absolute(homedir(), ...path);
  } catch {
    return undefined;
  }
}

function stateFolder(): string | undefined {
  const { MOTIF_STATE_DIR, XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const chosen = absolute(MOTIF_STATE_DIR) ?? absolute(XDG_STATE_HOME, "motif");
  if (chosen) return chosen;
  if (process.platform === "win32") {
    return absolute(LOCALAPPDATA, "motif", "State") ?? inHome("AppData", "Local", "motif", "State");
  }
  if (process.platform === "darwin") return inHome("Library", "Application Support", "motif");
  return inHome(".local", "state", "motif");
}

/** Survives edits, but not another folder's taking this path. No archive can set these figures. */
function identityOf(folder: string): string {
  const stamps = [folder, join(folder, "exercises")].map((path) => {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.birthtimeNs}`;
  });
  return digest(stamps);
}

export class DecisionFile {
  /** Undefined for a user with no home folder. */
  readonly path: string | undefined;
  private readonly folder: string;

  /** With `out`, the decision holds only for the runs of `grade` into that folder. */
  constructor(folder: string, out?: string) {
    this.folder = realpathSync(folder);
    this.path = absolute(stateFolder(), "trust", `${digest(this.folder, out && resolve(out))}.json`);
  }

  /** "outdated" where it was about an earlier folder at this path. A damaged file is no decision. */
  read(): Decision | "outdated" | undefined {
    if (!this.path) return undefined;
    try {
      const { version, identity, trusted, code } = JSON.parse(readFileSync(this.path, "utf8"));
      if (version !== 1 || typeof trusted !== "boolean") return undefined;
      return identity === identityOf(this.folder) ? { trusted, code } : "outdated";
    } catch {
      return undefined;
    }
  }

  /** Whether it could be saved. */
  write(decision: Decision): boolean {
    if (!this.path) return false;
    try {
      const record = { version: 1, folder: this.folder, identity: identityOf(this.folder), ...decision };
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      writeFileSync(this.path, `${JSON.stringify(record, null, 2)}\n`, { mode: 0o600 });
      return true;
    } catch {
      return false;
    }
  }
}
