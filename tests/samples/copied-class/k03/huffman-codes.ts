type Tree = string | [Tree, Tree]
type Weighted = [number, Tree]

const reduceForest = (forest: Weighted[]): Tree => {
  const [a, b, ...rest] = [...forest].sort(([x], [y]) => x - y)
  return b ? reduceForest([[a[0] + b[0], [a[1], b[1]]], ...rest]) : a[1]
}

const paths = (t: Tree, prefix = ''): [string, string][] =>
  typeof t === 'string' ? [[t, prefix || '0']] : t.flatMap((sub, bit) => paths(sub, prefix + bit))

export function huffmanCodes(text: string): Map<string, string> {
  if (!text) return new Map()
  const leaves = [...new Set(text)].map((c): Weighted => [text.split(c).length - 1, c])
  return new Map(paths(reduceForest(leaves)))
}
