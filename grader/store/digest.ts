import { createHash } from "node:crypto";

/** A key that changes with any of the values, which must be plain data. */
export function digest(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 32);
}
