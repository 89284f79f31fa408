import { readFile } from "node:fs/promises";
import type * as z from "zod";
import { decodeText } from "./decode.ts";
import { describeError } from "./errors.ts";
import { errorCode } from "./files.ts";

/** Undefined where there is no such file. `refuse` is told in a few words what is wrong with one that is there. */
export async function readJsonFile<Content>(
  path: string,
  schema: z.ZodType<Content>,
  refuse: (problem: string) => Error,
): Promise<Content | undefined> {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(await readFile(path)));
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "")) return undefined;
    throw refuse(describeError(error));
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path: where, message }] = parsed.error.issues;
  throw refuse([where.join("."), message].filter(Boolean).join(": "));
}
