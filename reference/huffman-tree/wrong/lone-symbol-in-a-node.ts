// status: wrong-answer
// en: With one distinct character the tree is that leaf alone, with no node above it.
// fr: S’il n’y a qu’un caractère distinct, l’arbre se réduit à cette feuille, sans nœud au-dessus.
export type Tree = { char: string } | { left: Tree; right: Tree };

export function huffmanTree(text: string): Tree {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  const forest = [...counts].map(([char, weight]) => ({ tree: { char } as Tree, weight }));
  while (forest.length > 1) {
    forest.sort((a, b) => a.weight - b.weight);
    const [first, second] = forest.splice(0, 2);
    forest.push({ tree: { left: first.tree, right: second.tree }, weight: first.weight + second.weight });
  }
  return counts.size === 1 ? { left: forest[0].tree, right: forest[0].tree } : forest[0].tree;
}
