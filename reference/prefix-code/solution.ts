export type Tree = { char: string } | { left: Tree; right: Tree };

export function codeTable(tree: Tree): Map<string, string> {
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

export function encode(text: string, tree: Tree): string {
  const codes = codeTable(tree);
  return [...text].map((char) => codes.get(char)).join("");
}

export function decode(bits: string, tree: Tree): string {
  let text = "";
  let node = tree;
  for (const bit of bits) {
    if ("left" in node) node = bit === "0" ? node.left : node.right;
    if ("char" in node) {
      text += node.char;
      node = tree;
    }
  }
  return text;
}
