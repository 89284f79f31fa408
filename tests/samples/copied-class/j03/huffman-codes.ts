type Tree = string | [Tree, Tree]
type Weighted = [number, Tree]

const build = (forest: Weighted[]): Tree => {
  if (forest.length === 1) return forest[0][1]
  const [[wa, a], [wb, b], ...rest] = [...forest].sort(([x], [y]) => x - y)
  return build([[wa + wb, [a, b]], ...rest])
}

const paths = (t: Tree, acc = ''): [string, string][] =>
  typeof t === 'string' ? [[t, acc || '0']] : t.flatMap((sub, bit) => paths(sub, acc + bit))

export function huffmanCodes(text: string): Map<string, string> {
  const leaves = [...new Set(text)].map((c): Weighted => [text.split(c).length - 1, c])
  return new Map(leaves.length ? paths(build(leaves)) : [])
}
