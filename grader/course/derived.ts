// What is worked out by parsing a course's files. Every command needs it for all of them, so it is cached.
import { readCached, storeInCache } from "../base/cache.ts";
import { digest } from "../base/digest.ts";
import { buildStamp } from "../base/installation.ts";

import { portablePath } from "../base/paths.ts";

/** Gives what `make` gives for this text, which must be JSON. `kind` names what is made of the file. */
export type Derive = <Value>(kind: string, path: string, text: string, make: () => Value) => Value;

export const deriveAfresh: Derive = (_kind, _path, _text, make) => make();

/** For the files of the course in `folder`. Copies of a course have the same `description`, and share an entry. */
export function cachedDerive(folder: string, description: string): Derive {
  const name = `course-${digest(description, buildStamp().sources)}.json`;
  const known = new Map<string, { text: string; value: unknown }>(JSON.parse(`${readCached(name) ?? "[]"}`));
  let saving = false;

  function saveSoon(): void {
    if (saving) return;
    saving = true;
    setImmediate(() => {
      saving = false;
      void storeInCache(name, JSON.stringify([...known]));
    });
  }

  return <Value>(kind: string, path: string, text: string, make: () => Value): Value => {
    const key = `${kind} ${portablePath(folder, path)}`;
    const entry = known.get(key);
    if (entry?.text === text) return entry.value as Value;
    const value = make();
    known.set(key, { text, value });
    saveSoon();
    return value;
  };
}
