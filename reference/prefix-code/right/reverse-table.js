function code_table(tree, prefix = "", table = {}) {
  if (tree.char !== undefined) table[tree.char] = prefix;
  else [tree.left, tree.right].forEach((child, bit) => code_table(child, prefix + bit, table));
  return table;
}
function encode(text, tree) {
  const table = code_table(tree);
  return text.replace(/[^]/g, (c) => table[c]);
}
function decode(bits, tree) {
  const chars = new Map(Object.entries(code_table(tree)).map(([c, code]) => [code, c]));
  let pending = "";
  return bits.split("").reduce((text, bit) => {
    pending += bit;
    if (!chars.has(pending)) return text;
    text += chars.get(pending);
    pending = "";
    return text;
  }, "");
}
