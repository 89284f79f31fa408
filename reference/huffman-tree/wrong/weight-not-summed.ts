// status: wrong-answer
// en: A merged tree does not weigh the sum of its two parts, so the wrong trees are merged next.
// fr: Un arbre fusionné ne pèse pas la somme de ses deux parties : ce ne sont donc pas les bons qui sont fusionnés ensuite.
export type Tree = { char: string } | { left: Tree; right: Tree };

export function huffmanTree(text: string): Tree {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  const forest = [...counts].map(([char, weight]) => ({ tree: { char } as Tree, weight }));
  while (forest.length > 1) {
    forest.sort((a, b) => a.weight - b.weight);
    const [first, second] = forest.splice(0, 2);
    forest.push({ tree: { left: first.tree, right: second.tree }, weight: second.weight });
  }
  return forest[0].tree;
}
