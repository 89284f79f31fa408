// status: over-budget
// en: Decoding tries the codes one after another. Following the bits down the tree finds the character directly.
// fr: Le décodage essaie les codes l’un après l’autre. Descendre dans l’arbre en suivant les bits mène directement au caractère.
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
  const codes = [...codeTable(tree)];
  let text = "";
  for (let at = 0; at < bits.length; ) {
    const [char, code] = codes.find(([, code]) => bits.startsWith(code, at))!;
    text += char;
    at += code.length;
  }
  return text;
}
