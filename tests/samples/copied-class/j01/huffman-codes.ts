interface TreeNode {
  weight: number;
  char?: string;
  left?: TreeNode;
  right?: TreeNode;
}

export function huffmanCodes(text: string): Map<string, string> {
  const freq = new Map<string, number>();
  for (const c of text) {
    freq.set(c, (freq.get(c) ?? 0) + 1);
  }
  const nodes: TreeNode[] = [];
  for (const [char, weight] of freq) {
    nodes.push({ char, weight });
  }
  while (nodes.length > 1) {
    nodes.sort((a, b) => a.weight - b.weight);
    const left = nodes.shift()!;
    const right = nodes.shift()!;
    nodes.push({ weight: left.weight + right.weight, left, right });
  }
  const codes = new Map<string, string>();
  if (nodes.length === 1) {
    assignCodes(nodes[0], "", codes);
  }
  return codes;
}

function assignCodes(node: TreeNode, code: string, codes: Map<string, string>): void {
  if (node.char !== undefined) {
    codes.set(node.char, code || "0");
    return;
  }
  assignCodes(node.left!, code + "0", codes);
  assignCodes(node.right!, code + "1", codes);
}
