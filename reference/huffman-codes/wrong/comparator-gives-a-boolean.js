// status: wrong-answer
// en: Your trees are merged in the order they came in, as if never sorted. If you call sort(), its function must return a negative number when the first argument comes first, which a > b never does.
// fr: Vos arbres sont fusionnés dans leur ordre d’arrivée, comme si rien n’était trié. Si vous appelez sort(), sa fonction doit renvoyer un nombre négatif quand le premier argument passe devant, ce que a > b ne fait jamais.
export function huffmanCodes(text) {
  const weights = new Map();
  for (const c of text) weights.set(c, (weights.get(c) ?? 0) + 1);
  const trees = [...weights].map(([c, weight]) => ({ weight, codes: [[c, weights.size === 1 ? "0" : ""]] }));
  while (trees.length > 1) {
    trees.sort((a, b) => a.weight > b.weight);
    const pair = trees.splice(0, 2);
    const codes = pair.flatMap((tree, bit) => tree.codes.map(([c, code]) => [c, bit + code]));
    trees.push({ weight: pair[0].weight + pair[1].weight, codes });
  }
  return new Map(trees[0]?.codes);
}
