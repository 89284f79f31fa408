const DEBUG = false;
function log(message: string): void { if (DEBUG) console.log(message); }

export type Tree = { char: string } | { left: Tree; right: Tree };
export function codeTable(tree: Tree): Map<string, string> {
  const table = new Map<string, string>(), queue: [Tree, string[]][] = [[tree, []]];
  while (queue.length > 0) {
    const [n, path] = queue.shift()!;
    if ("char" in n) table.set(n.char, path.join("")); else queue.push([n.left, [...path, "0"]], [n.right, [...path, "1"]]);
  }
  return table;
}
export function encode(text: string, tree: Tree): string {
  const table = codeTable(tree);
  for (const c of text) if (!table.has(c)) throw new Error(`unknown ${c}`);
  return text.split("").map(c => { log(`${c} -> ${table.get(c)}`); return table.get(c); }).join("");
}
export function decode(bits: string, tree: Tree): string {
  if (!/^[01]*$/.test(bits)) throw new Error("not bits");
  const queue = bits.split("");
  let out = "";
  while (queue.length > 0) { let n = tree; while (!("char" in n)) n = queue.shift() === "0" ? n.left : n.right; out += n.char; }
  return out;
}
