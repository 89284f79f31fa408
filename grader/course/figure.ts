// Drawings of a wrong answer, as plain data. A course picks one; the reports draw it.
import * as z from "zod";

const treeNode = z.object({
  /** On a leaf: its symbol or symbols. */
  label: z.string().optional(),
  weight: z.number().optional(),
  get children() {
    return z.array(z.object({ edge: z.string(), node: treeNode })).optional();
  },
});

export const figureSchema = z.discriminatedUnion("kind", [
  /** Patterns drawn under a text. */
  z.object({
    kind: z.literal("alignment"),
    text: z.string(),
    marks: z.array(z.object({ position: z.int(), pattern: z.string(), state: z.enum(["missed", "invented"]) })),
  }),
  /** Two rows of cells under a row of characters or keys; cells that differ are marked. */
  z.object({
    kind: z.literal("cells"),
    header: z.array(z.string()),
    expected: z.array(z.string()),
    actual: z.array(z.string()),
  }),
  /** The student's tree, with its total in bits against the best possible where both are known. */
  z.object({
    kind: z.literal("tree"),
    root: treeNode,
    bits: z.object({ actual: z.number(), best: z.number() }).optional(),
  }),
]);

export type Figure = z.infer<typeof figureSchema>;
export type TreeNode = z.infer<typeof treeNode>;
