// The node:fs that a course's files are given. It notes what they learn from it.
import { createHash } from "node:crypto";
import fs, { type Dirent } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export interface Read {
  /** Absolute. */
  path: string;
  /** Whether it was given from the current folder. */
  fromCurrent: boolean;
  /** A digest of what the course got: it does not depend on where the file is. */
  outcome: string;
}

export interface Trace {
  reads: Read[];
  /** The packages and Node modules that the file has required. */
  required: Set<string>;
  /** The files that it has required by relative path. */
  imports: Set<string>;
  /** It has used node:fs in a way that is not noted. */
  incomplete: boolean;
}

export const tracedFunctions = ["readFileSync", "readdirSync", "existsSync"];

export function outcomeOf(value: unknown): string {
  const entry = (each: Dirent | string): unknown =>
    each instanceof fs.Dirent ? [each.name, each.isFile(), each.isDirectory()] : each;
  const bytes = value instanceof Uint8Array ? value : JSON.stringify(Array.isArray(value) ? value.map(entry) : value);
  return createHash("sha256").update(bytes).digest("hex");
}

function traced(original: (...args: unknown[]) => unknown, trace: Trace): (...args: unknown[]) => unknown {
  // A callback may read one file for each case, and the trace must not grow with that.
  const seen = new Set<string>();
  return (...args) => {
    const given = args[0] instanceof URL ? fileURLToPath(args[0]) : String(args[0]);
    const note = (value: unknown): void => {
      const read = { path: resolve(given), fromCurrent: !isAbsolute(given), outcome: outcomeOf(value) };
      const key = `${read.outcome}${read.path}`;
      if (!seen.has(key)) trace.reads.push(read);
      seen.add(key);
    };
    try {
      const value = original(...args);
      note(value);
      return value;
    } catch (error) {
      note({ failed: (error as NodeJS.ErrnoException).code });
      throw error;
    }
  };
}

export function tracedFileSystem(trace: Trace): object {
  const copy: Record<string, unknown> = {};
  for (const name of Object.keys(fs)) {
    const original = (): never => Reflect.get(fs, name) as never;
    if (tracedFunctions.includes(name)) copy[name] = traced(original(), trace);
    else {
      const get = (): unknown => {
        trace.incomplete = true;
        return original();
      };
      Object.defineProperty(copy, name, { get, enumerable: true });
    }
  }
  // Marked as a module, it is used as it is: otherwise `import *` would look up every function to copy it.
  return Object.defineProperties(copy, { __esModule: { value: true }, default: { value: copy } });
}
