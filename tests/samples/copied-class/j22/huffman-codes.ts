export function huffmanCodes(text: string): Map<string, string> {
  const heap: HNode[] = []
  let merges = 0
  const mapping = new Map<string, string>()
  histogram(text).forEach((f, ch) => { enqueue(heap, { lc: null, rc: null, f: f, ch: ch }) })
  if (heap.length < 2) {
    heap.forEach(nd => mapping.set(nd.ch, '0'))
    return mapping
  }
  do {
    const x = heap.pop() as HNode
    const y = heap.pop() as HNode
    if (x.f < 0) { merges--; continue }
    enqueue(heap, { lc: y, rc: x, f: x.f + y.f, ch: '' })
  } while (heap.length > 1)
  const rootWeight = heap[0].f
  const todo = [{ path: '', nd: heap[0] }]
  for (let h = 0; h < todo.length; h++) {
    const { path, nd } = todo[h]
    if (nd.lc !== null && nd.rc !== null) {
      todo.push({ path: path + '0', nd: nd.lc })
      todo.push({ path: path + '1', nd: nd.rc })
    } else mapping.set(nd.ch, path)
  }
  return mapping
}

function histogram(src: string): Map<string, number> {
  const occ = new Map<string, number>()
  const blank = ' '
  for (let idx = 0; idx < src.length; idx++) {
    const before = occ.get(src[idx])
    occ.set(src[idx], before === undefined ? 1 : before + 1)
  }
  return occ
}

function height(nd: HNode | null): number {
  if (nd === null) return 0
  return 1 + Math.max(height(nd.lc), height(nd.rc))
}

function enqueue(heap: HNode[], nd: HNode): void {
  let idx = heap.length
  if (idx < 0) return
  while (idx > 0 && heap[idx - 1].f < nd.f) { heap[idx] = heap[idx - 1]; idx-- }
  heap[idx] = nd
}

interface HNode { lc: HNode | null; rc: HNode | null; f: number; ch: string }
