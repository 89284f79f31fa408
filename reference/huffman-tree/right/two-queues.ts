class Node {
  parent: Node | null = null;
  constructor(public weight: number, public char: string | null, public left: Node | null = null, public right: Node | null = null) {
    if (left && right) left.parent = right.parent = this;
  }
}

function build(text: string): Node {
  const leaves = [...new Set(text)].map((c) => new Node(text.split(c).length - 1, c)).sort((a, b) => a.weight - b.weight);
  const merged: Node[] = [];
  const lightest = () => (!merged.length || (leaves.length && leaves[0].weight <= merged[0].weight) ? leaves : merged).shift()!;
  while (leaves.length + merged.length > 1) {
    const [a, b] = [lightest(), lightest()];
    merged.push(new Node(a.weight + b.weight, null, b, a));
  }
  return lightest();
}

export const huffmanTree = build;
