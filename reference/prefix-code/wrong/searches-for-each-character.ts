// status: over-budget
// en: The tree is searched again for each character. Build the table of codes once.
// fr: L’arbre est reparcouru pour chaque caractère. Construisez une seule fois la table des codes.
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
  return [...text].map((char) => codeTable(tree).get(char)).join("");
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
