import { type Answer, Flaw, type TreeNode } from "motif-grader";
import { leavesOf, type Tree } from "../_shared/codes.ts";
import { checkOptimal, checkSymbols, totalBits, weightOf } from "../_shared/huffman.ts";

/** More than any tree over 256 symbols has; a cycle stops here too. */
const maxNodes = 600;

function read(returned: unknown): Tree | Flaw {
  let nodes = 0;
  const copy = (node: unknown): Tree | undefined => {
    const { char, left, right } = Object(node);
    if (++nodes > maxNodes) return undefined;
    if (!left && !right) return typeof char === "string" && char.length === 1 ? { char } : undefined;
    const [first, second] = [copy(left), copy(right)];
    return first && second && { left: first, right: second };
  };
  return (
    copy(returned) ??
    new Flaw("not-a-tree", {
      en: "A tree is expected: a leaf { char } with one character, or a node { left, right } with two subtrees.",
      fr: "Un arbre est attendu : une feuille { char } portant un caractère, ou un nœud { left, right } à deux sous-arbres.",
    })
  );
}

function draw(tree: Tree, text: string): TreeNode {
  if ("char" in tree) return { label: tree.char, weight: weightOf(tree.char, text) };
  const children = [tree.left, tree.right].map((child, bit) => ({ edge: String(bit), node: draw(child, text) }));
  return { weight: children.reduce((sum, { node }) => sum + (node.weight ?? 0), 0), children };
}

export const optimalTree: Answer<[string], Tree> = {
  several: true,
  read,
  check: (actual, expected, text) =>
    checkSymbols(leavesOf(actual), text) ?? checkOptimal(leavesOf(actual), leavesOf(expected), text),
  figure: (actual, expected, text) => ({
    kind: "tree",
    root: draw(actual, text),
    bits: { actual: totalBits(leavesOf(actual), text), best: totalBits(leavesOf(expected), text) },
  }),
};
