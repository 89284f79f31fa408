const SIGMA = 256;

// Two-queue method: merged nodes come out already sorted, so no heap.
// ids < SIGMA are leaves.
export function huffmanCodes(text: string): Map<string, string> {
  const w = new Uint32Array(2 * SIGMA);
  for (let i = 0; i < text.length; ++i) ++w[text.charCodeAt(i)];

  const leaves = [...Array(SIGMA).keys()].filter((c) => w[c]).sort((a, b) => w[a] - w[b]);
  const parent = new Int16Array(2 * SIGMA).fill(-1);
  const bit = new Uint8Array(2 * SIGMA);

  let li = 0, head = SIGMA, next = SIGMA;
  const take = () =>
    li < leaves.length && (head === next || w[leaves[li]] <= w[head]) ? leaves[li++] : head++;

  for (let r = 1; r < leaves.length; ++r, ++next) {
    const a = take(), b = take();
    w[next] = w[a] + w[b];
    parent[a] = parent[b] = next;
    bit[b] = 1;
  }

  const out = new Map<string, string>();
  for (const c of leaves) {
    let code = "";
    for (let v = c; parent[v] >= 0; v = parent[v]) code = bit[v] + code;
    out.set(String.fromCharCode(c), code || "0");
  }
  return out;
}
