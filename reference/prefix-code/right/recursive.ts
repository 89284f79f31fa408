export type Tree = { char: string } | { left: Tree; right: Tree };

const isLeaf = (t: Tree): t is { char: string } => "char" in t;
const paths = (t: Tree, path: number[]): [string, number[]][] =>
  isLeaf(t) ? [[t.char, path]] : [...paths(t.left, [...path, 0]), ...paths(t.right, [...path, 1])];

export const codeTable = (tree: Tree) => new Map(paths(tree, []).map(([c, path]) => [c, path.join("")]));

export const encode = (text: string, tree: Tree): string => {
  const table = new Map(paths(tree, []));
  let bits = "";
  for (const c of text) for (const bit of table.get(c)!) bits += bit;
  return bits;
};

export const decode = (bits: string, tree: Tree): string => {
  const go = (t: Tree, i: number): string =>
    isLeaf(t) ? t.char + go(tree, i) : i === bits.length ? "" : go(bits[i] === "0" ? t.left : t.right, i + 1);
  return go(tree, 0);
};
