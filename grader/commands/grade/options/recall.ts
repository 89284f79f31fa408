// The options of a run: those that it gives, over those that its output folder remembers.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { UsageError } from "../../../base/errors.ts";
import {
  type FolderOptions,
  flagOf,
  type OptionName,
  optionNames,
  pathOptions,
  readOptions,
} from "../store/options-file.ts";
import { localized } from "./messages.ts";

export interface Recalled {
  options: FolderOptions;
  /** What the folder remembered. */
  before: FolderOptions;
  /** Those that this run did not give. */
  repeated: OptionName[];
}

/** What has no meaning once an option is forgotten. */
const dependents: Partial<Record<OptionName, OptionName[]>> = {
  roster: ["column"],
  deadline: ["latePenalty", "grace", "lateCap", "cutoff"],
  latePenalty: ["lateCap"],
};

function namesToForget(flag: string): OptionName[] {
  if (flag === "all") return optionNames;
  const name = optionNames.find((each) => flagOf(each) === flag.replace(/^--/, ""));
  if (!name) throw new UsageError(localized((m) => m.notRemembered(flag, optionNames.map(flagOf).join(", "))));
  return [name, ...(dependents[name] ?? [])];
}

export function hasChanged(name: OptionName, { options, before }: Recalled): boolean {
  const comparable = (value: unknown): unknown =>
    typeof value === "string" && pathOptions.some((each) => each === name) ? resolve(value) : value;
  return !isDeepStrictEqual(comparable(options[name]), comparable(before[name]));
}

export async function recallOptions(out: string, given: FolderOptions, forget: string[] = []): Promise<Recalled> {
  const forgotten = forget.flatMap(namesToForget);
  const before = await readOptions(out);
  const repeated = optionNames.filter(
    (name) => given[name] === undefined && before[name] !== undefined && !forgotten.includes(name),
  );
  for (const name of pathOptions) {
    const path = repeated.includes(name) ? before[name] : undefined;
    if (path !== undefined && !existsSync(path)) throw new UsageError(localized((m) => m.gone(name, path)));
  }
  const options = Object.fromEntries(
    optionNames.map((name) => [name, (repeated.includes(name) ? before : given)[name]]),
  );
  return { options, before, repeated };
}
