// Checks what an author wrote against define.ts. A misspelt field is an error, not a test that silently never runs.
import * as z from "zod";
import { languages } from "../base/language.ts";

const text = z.union([z.string().min(1), z.strictObject({ en: z.string().min(1), fr: z.string().min(1) })], {
  error: "expected a text, or { en, fr }",
});
const callback = z.custom<unknown>((value) => typeof value === "function", "expected a function");
const args = z.array(z.unknown(), "expected an array of arguments");
const points = z.number().nonnegative();
const functionName = z.string().regex(/^[A-Za-z_$][\w$]*$/, "expected a function name");

export const exerciseId = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "expected an id such as binary-search");

const family = z.strictObject({
  label: text,
  sizes: z
    .array(z.number())
    .min(2)
    .refine((sizes) => sizes.every((size, i) => i === 0 || size > sizes[i - 1]), "expected ascending sizes"),
  input: callback,

  tolerance: z
    .strictObject({ comparisons: z.number().min(1).optional(), steps: z.number().min(1).optional() })
    .optional(),
  copyAllowance: z.number().nonnegative().optional(),
});

const visibleTests = {
  cases: z.array(args).optional(),
  heavy: z.array(args).optional(),
  probes: z.array(args).optional(),
  cost: z.strictObject({ comparisons: z.boolean().optional(), families: z.array(family).min(1) }).optional(),
  slips: z
    .array(z.strictObject({ id: z.string(), hint: text, args: callback.optional(), value: callback.optional() }))
    .optional(),
  simplify: callback.optional(),
};

const runShape = z
  .strictObject({
    sameWindows: z.boolean().optional(),
    properties: z
      .array(
        z.strictObject({
          id: z.string(),
          check: callback,
          review: z.boolean().optional(),
          algorithm: exerciseId.optional(),
        }),
      )
      .optional(),
  })
  .refine(
    ({ sameWindows, properties }) => sameWindows || properties?.length,
    "expected sameWindows or some properties",
  );

const functionDefinition = z.strictObject({
  ...visibleTests,
  params: z.array(z.string()),
  answer: z
    .strictObject({
      read: callback,
      check: callback.optional(),
      several: z.boolean().optional(),
      figure: callback.optional(),
    })
    .optional(),
  examples: z.array(z.strictObject({ args, returns: z.unknown() })).min(1),
  accepts: callback.optional(),
  replay: z.enum(["windows", "bits", "inverted-bits"]).optional(),
  run: runShape.optional(),
  race: callback.optional(),
});

export const exerciseSchema = z.strictObject({
  title: text,
  freeKeys: z.boolean().optional(),
  buildsOn: z.array(exerciseId).optional(),
  rules: z
    .array(
      z.strictObject({
        text,
        stringMethods: z
          .array(z.string().refine((name) => name in String.prototype, "expected a string method"))
          .optional(),
        builtInSearch: z.boolean().optional(),
      }),
    )
    .optional(),
  functions: z
    .record(functionName, functionDefinition)
    .refine((functions) => Object.keys(functions).length > 0, "expected at least one function"),
});

const arbitrary = z.custom<unknown>((value) => Object(value).generate !== undefined, "expected a fast-check arbitrary");

const draws = z.array(z.strictObject({ from: arbitrary, count: z.int().positive() }));

export const hiddenSchema = z.strictObject({
  functions: z.record(
    functionName,
    z.strictObject({
      ...visibleTests,
      secret: z.array(args).optional(),
      random: draws.optional(),
      randomProbes: draws.optional(),
      vary: callback.optional(),
    }),
  ),
  kind: z.string().optional(),
  mayPass: z.array(exerciseId).optional(),
});

export const courseSchema = z.strictObject({
  title: text,
  tracks: z.array(z.strictObject({ title: text, exercises: z.array(exerciseId) })).optional(),
  defaultPoints: points.optional(),
  points: z.record(exerciseId, points).optional(),
  overBudgetShare: z.number().min(0).max(1).optional(),
  strictTypes: z.boolean().optional(),
  feedback: z.enum(["full", "verdicts"]).optional(),
  language: z.enum(languages).optional(),
});
