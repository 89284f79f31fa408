// Checks what comes out of a sandbox subprocess.
import * as z from "zod";
import type { Wire } from "../base/values/wire.ts";
import { type Outcome, type Reply, stops } from "./protocol.ts";

const wire = z.custom<Wire>((value) => value !== undefined);
const diagnostic = z.object({ file: z.string(), line: z.int(), column: z.int(), message: z.string() });

const compiledFile = z.object({
  path: z.string(),
  error: diagnostic.extend({ pastLimit: z.boolean().optional() }).optional(),
  plain: z.string(),
  traced: z.string(),
  lines: z.array(z.int()),
  specifiers: z.array(z.string()),
  literals: z.array(z.string()),
  declared: z.array(z.object({ name: z.string(), body: z.string().optional() })),
  empty: z.boolean(),
});

const observed = {
  steps: z.number(),
  comparisons: z.number().optional(),
  site: z.number().optional(),
  printed: z.array(z.array(wire)).optional(),
  events: z.object({ integers: z.string(), wide: z.array(z.string()) }).optional(),
};

const outcome = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("returned"), value: wire, ...observed }),
  z.object({ kind: z.literal("threw"), error: z.string().optional(), value: wire.optional(), ...observed }),
  z.object({ kind: z.literal("limit"), limit: z.enum(["steps", "depth", "memory", "output", "time"]), ...observed }),
  z.object({ kind: z.literal("rule"), rule: z.int(), used: z.string(), ...observed }),
  z.object({ kind: z.literal("syntax"), error: z.string(), ...observed }),
  z.object({ kind: z.literal("unresolved"), specifier: z.string(), ...observed }),
  z.object({ kind: z.literal("no-function"), ...observed }),
]);

/** Nine outcomes in ten are a bare value, which needs no schema. */
function isOutcome(item: Outcome | undefined): boolean {
  const bare =
    item?.kind === "returned" &&
    item.value !== undefined &&
    typeof item.steps === "number" &&
    Object.keys(item).length === 3;
  return bare || outcome.safeParse(item).success;
}

const batchResult = z.object({
  load: outcome.optional(),
  outcomes: z.custom<Outcome[]>((items) => Array.isArray(items) && items.every(isOutcome), "expected outcomes"),
});

const usage = { seconds: z.number(), megabytes: z.number() };

export const replySchema: z.ZodType<Reply> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("compile"), files: z.array(compiledFile), ...usage }),
  z.object({ type: z.literal("check-types"), diagnostics: z.array(diagnostic), ...usage }),
  z.object({ type: z.literal("run"), batches: z.array(batchResult), ...usage }),
  z.object({ type: z.literal("stopped"), stop: z.enum(stops), part: z.int(), ...usage }),
  z.object({ type: z.literal("fault"), message: z.string(), ...usage }),
]);
