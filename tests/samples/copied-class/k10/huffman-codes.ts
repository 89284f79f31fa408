interface Subtree {
  readonly weight: number;
  readonly symbol?: number;
  readonly children?: readonly [Subtree, Subtree];
}

// Two-queue construction: merged trees come out already sorted, so no heap.
export function huffmanCodes(text: string): Map<string, string> {
  const histogram = new Uint32Array(256);
  for (let k = 0; k < text.length; k++) histogram[text.charCodeAt(k)]++;

  const leaves: Subtree[] = Array.from(histogram, (weight, symbol) => ({ weight, symbol }))
    .filter(({ weight }) => weight > 0)
    .sort((p, q) => p.weight - q.weight);

  if (leaves.length === 0) return new Map();
  if (leaves.length === 1) return new Map([[text[0], "0"]]);

  const merged: Subtree[] = [];
  const takeLightest = () =>
    ((leaves[0]?.weight ?? Infinity) <= (merged[0]?.weight ?? Infinity) ? leaves : merged).shift()!;

  for (let merges = leaves.length - 1; merges > 0; merges--) {
    const children = [takeLightest(), takeLightest()] as const;
    merged.push({ weight: children[0].weight + children[1].weight, children });
  }

  const codebook = new Map<string, string>();
  const pending: [Subtree, string][] = [[merged[0], ""]];
  while (pending.length) {
    const [{ symbol, children }, bits] = pending.pop()!;
    if (children) pending.push([children[0], `${bits}0`], [children[1], `${bits}1`]);
    else codebook.set(String.fromCharCode(symbol!), bits);
  }

  return codebook;
}
