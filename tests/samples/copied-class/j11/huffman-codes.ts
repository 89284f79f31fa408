type HuffNode = {
  char: string | null;
  count: number;
  left?: HuffNode;
  right?: HuffNode;
};

export function huffmanCodes(text: string): Map<string, string> {
  const codes = new Map<string, string>();
  const counts = new Map<string, number>();

  for (const char of text) {
    counts.set(char, (counts.get(char) || 0) + 1);
  }

  if (counts.size === 0) return codes;

  const trees: HuffNode[] = [...counts].map(([char, count]) => ({ char, count }));

  while (trees.length > 1) {
    trees.sort((a, b) => a.count - b.count);

    const [left, right] = trees.splice(0, 2);

    trees.push({ char: null, count: left.count + right.count, left, right });
  }

  const traverse = (node: HuffNode, path: string) => {
    if (node.char !== null) codes.set(node.char, path === "" ? "0" : path);
    if (node.left) traverse(node.left, path + "0");
    if (node.right) traverse(node.right, path + "1");
  };

  traverse(trees[0], "");

  return codes;
}
