export type Tree = { char: string } | { left: Tree; right: Tree };

export function huffmanTree(text: string): Tree {
  throw new Error("TODO");
}
