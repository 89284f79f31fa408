// status: wrong-answer
// en: Weights are ordered as strings, where 10 comes before 2.
// fr: Les poids sont comparés comme des chaînes, et 10 y passe avant 2.
export type Tree = { char: string } | { left: Tree; right: Tree };

export function huffmanTree(text: string): Tree {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  const forest = [...counts].map(([char, weight]) => ({ tree: { char } as Tree, weight }));
  while (forest.length > 1) {
    forest.sort((a, b) => String(a.weight).localeCompare(String(b.weight)));
    const [first, second] = forest.splice(0, 2);
    forest.push({ tree: { left: first.tree, right: second.tree }, weight: first.weight + second.weight });
  }
  return forest[0].tree;
}
