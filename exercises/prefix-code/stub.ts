export type Tree = { char: string } | { left: Tree; right: Tree };

export function codeTable(tree: Tree): Map<string, string> {
  throw new Error("TODO");
}

export function encode(text: string, tree: Tree): string {
  throw new Error("TODO");
}

export function decode(bits: string, tree: Tree): string {
  throw new Error("TODO");
}
