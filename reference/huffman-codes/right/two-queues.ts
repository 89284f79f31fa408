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

export default function huffmanCodes(text: string) {
  const codes: Record<string, string> = {};
  const stack: [Node, string][] = text ? [[build(text), ""]] : [];
  for (const [node, path] of stack) {
    if (node.char !== null) codes[node.char] = path || "1";
    else stack.push([node.left!, path + 0], [node.right!, path + 1]);
  }
  return codes;
}
