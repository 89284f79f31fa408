type Tree = string | [Tree, Tree]
type Weighted = [Tree, number]

const build = (forest: Weighted[]): Tree => {
  const [a, b, ...rest] = [...forest].sort((x, y) => x[1] - y[1])
  return b ? build([[[a[0], b[0]], a[1] + b[1]], ...rest]) : a[0]
}

const paths = (t: Tree, prefix = ''): [string, string][] =>
  typeof t === 'string' ? [[t, prefix || '0']] : t.flatMap((sub, bit) => paths(sub, prefix + bit))

export function huffmanCodes(text: string): Map<string, string> {
  if (!text) return new Map()
  const leaves = [...new Set(text)].map((c): Weighted => [c, text.split(c).length - 1])
  return new Map(paths(build(leaves)))
}
