interface TreeNode {
  weight: number;
  char?: string;
  left?: TreeNode;
  right?: TreeNode;
}

export function huffmanCodes(text: string): Map<string, string> {
  const counts = new Map<string, number>();
  for (const c of text) {
    counts.set(c, (counts.get(c) ?? 0) + 1);
  }
  const nodes: TreeNode[] = [];
  for (const [char, weight] of counts) {
    nodes.push({ char, weight });
  }
  while (nodes.length > 1) {
    nodes.sort((a, b) => a.weight - b.weight);
    const left = nodes.shift()!;
    const right = nodes.shift()!;
    nodes.push({ weight: left.weight + right.weight, left, right });
  }
  const codes = new Map<string, string>();
  function walk(node: TreeNode, code: string) {
    if (node.char !== undefined) {
      codes.set(node.char, code || "0");
      return;
    }
    walk(node.left!, code + "0");
    walk(node.right!, code + "1");
  }
  if (nodes.length > 0) {
    walk(nodes[0], "");
  }
  return codes;
}
