// HUFFMAN(C) from CLRS, with Q a plain list, so O(n^2)
interface Vertex { freq: number; c?: string; left?: Vertex; right?: Vertex }

function extractMin(Q: Vertex[]): Vertex {
  const v = Q.reduce((u, w) => (w.freq < u.freq ? w : u));
  Q.splice(Q.indexOf(v), 1);
  return v;
}

export function huffmanCodes(T: string): Map<string, string> {
  const f = new Map<string, number>();
  for (const c of T)
    f.set(c, 1 + (f.get(c) ?? 0));
  const n = f.size;
  const Q: Vertex[] = Array.from(f, ([c, freq]) => ({ c, freq }));
  for (let i = 1; i <= n - 1; i++) {
    const x = extractMin(Q), y = extractMin(Q);
    const z = { left: x, right: y, freq: x.freq + y.freq };
    Q.push(z);
  }
  const code = new Map<string, string>();
  function label(v: Vertex, w: string) {
    if (v.left && v.right) {
      label(v.left, w + "0");
      label(v.right, w + "1");
    } else
      code.set(v.c!, w);
  }
  label(extractMin(Q), n === 1 ? "0" : "");
  return code;
}
