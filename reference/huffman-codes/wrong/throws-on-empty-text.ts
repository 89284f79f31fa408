// status: runtime-error
// en: The empty text has no tree. Its table is simply empty.
// fr: Le texte vide n’a pas d’arbre. Sa table est tout simplement vide.
type Tree = { char: string } | { left: Tree; right: Tree };

function huffmanTree(text: string): Tree {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  const forest = [...counts].map(([char, weight]) => ({ tree: { char } as Tree, weight }));
  while (forest.length > 1) {
    forest.sort((a, b) => a.weight - b.weight);
    const [first, second] = forest.splice(0, 2);
    forest.push({ tree: { left: first.tree, right: second.tree }, weight: first.weight + second.weight });
  }
  return forest[0].tree;
}

function codeTable(tree: Tree): Map<string, string> {
  const codes = new Map<string, string>();
  const visit = (node: Tree, path: string): void => {
    if ("char" in node) {
      codes.set(node.char, path);
    } else {
      visit(node.left, `${path}0`);
      visit(node.right, `${path}1`);
    }
  };
  visit(tree, "");
  return codes;
}

export function huffmanCodes(text: string): Map<string, string> {
  const tree = huffmanTree(text);
  return "char" in tree ? new Map([[tree.char, "0"]]) : codeTable(tree);
}
