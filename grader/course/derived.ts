// What is worked out by parsing a course's files. Every command needs it for all of them, so it is cached.
import { readCached, storeInCache } from "../base/cache.ts";
import { digest } from "../base/digest.ts";
import { buildStamp } from "../base/installation.ts";

/** Gives what `make` gives for this text, which must be JSON. `key` names the file and what is made of it. */
export type Derive = <Value>(key: string, text: string, make: () => Value) => Value;

export const deriveAfresh: Derive = (_key, _text, make) => make();

/** For the files of the course in `folder`. */
export function cachedDerive(folder: string): Derive {
  const name = `course-${digest(folder, buildStamp().sources)}.json`;
  const known = new Map<string, { text: string; value: unknown }>(JSON.parse(`${readCached(name)?.content ?? "[]"}`));
  let saving = false;

  function saveSoon(): void {
    if (saving) return;
    saving = true;
    setImmediate(() => {
      saving = false;
      void storeInCache(name, JSON.stringify([...known]));
    });
  }

  return <Value>(key: string, text: string, make: () => Value): Value => {
    const entry = known.get(key);
    if (entry?.text === text) return entry.value as Value;
    const value = make();
    known.set(key, { text, value });
    saveSoon();
    return value;
  };
}
