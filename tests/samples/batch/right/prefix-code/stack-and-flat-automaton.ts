// No recursion: an explicit stack for the table, and the tree flattened into numbered states for decoding.
export type Tree = { char: string } | { left: Tree; right: Tree };

export function codeTable(tree: Tree): Map<string, string> {
  const table = new Map<string, string>();
  const stack: [Tree, string][] = [[tree, ""]];
  while (stack.length) {
    const [node, path] = stack.pop()!;
    if ("char" in node) table.set(node.char, path);
    else stack.push([node.right, path + "1"], [node.left, path + "0"]);
  }
  return table;
}
export function encode(text: string, tree: Tree): string {
  const table = codeTable(tree);
  return text.replace(/[^]/g, (c) => table.get(c)!);
}
export function decode(bits: string, tree: Tree): string {
  const nodes = [tree], firstChild: number[] = [];
  for (const node of nodes) firstChild.push("char" in node ? -1 : nodes.push(node.left, node.right) - 2);
  const out: string[] = [];
  let state = 0;
  for (const bit of bits) {
    state = firstChild[state] + Number(bit);
    const node = nodes[state];
    if ("char" in node) { out.push(node.char); state = 0; }
  }
  return out.join("");
}
