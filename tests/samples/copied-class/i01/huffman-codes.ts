interface HuffmanNode {
  char: string | null;
  freq: number;
  left: HuffmanNode | null;
  right: HuffmanNode | null;
}

export function huffmanCodes(text: string): Map<string, string> {
  const freq = new Map<string, number>();
  for (const c of text) {
    freq.set(c, (freq.get(c) ?? 0) + 1);
  }
  const nodes: HuffmanNode[] = [];
  for (const [char, f] of freq) {
    nodes.push({ char, freq: f, left: null, right: null });
  }
  const codes = new Map<string, string>();
  if (nodes.length === 0) {
    return codes;
  }
  while (nodes.length > 1) {
    nodes.sort((a, b) => a.freq - b.freq);
    const left = nodes.shift()!;
    const right = nodes.shift()!;
    nodes.push({ char: null, freq: left.freq + right.freq, left, right });
  }
  function traverse(node: HuffmanNode, code: string) {
    if (node.char !== null) {
      codes.set(node.char, code || "0");
      return;
    }
    traverse(node.left!, code + "0");
    traverse(node.right!, code + "1");
  }
  traverse(nodes[0], "");
  return codes;
}
