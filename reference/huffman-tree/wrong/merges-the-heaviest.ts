// status: wrong-answer
// en: The heaviest trees are merged first, so frequent characters get long codes. Merge the two lightest.
// fr: Les arbres les plus lourds sont fusionnés d’abord : les caractères fréquents ont des codes longs. Fusionnez les deux plus légers.
export type Tree = { char: string } | { left: Tree; right: Tree };

export function huffmanTree(text: string): Tree {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  const forest = [...counts].map(([char, weight]) => ({ tree: { char } as Tree, weight }));
  while (forest.length > 1) {
    forest.sort((a, b) => b.weight - a.weight);
    const [first, second] = forest.splice(0, 2);
    forest.push({ tree: { left: first.tree, right: second.tree }, weight: first.weight + second.weight });
  }
  return forest[0].tree;
}
