// Competitive: a full automaton in one flat Int32Array, with exit links for the outputs.
export function ahoCorasick(s, ps) {
  const N = ps.reduce((a, p) => a + p.length, 1);
  const go = new Int32Array(N * 256), link = new Int32Array(N), up = new Int32Array(N), id = new Int32Array(N).fill(-1);
  let cnt = 1;
  ps.forEach((p, k) => {
    let v = 0;
    for (let i = 0; i < p.length; i++) v = go[v << 8 | p.charCodeAt(i)] ||= cnt++;
    id[v] = k;
  });
  const q = [0];
  for (const v of q) for (let c = 0; c < 256; c++) {
    const u = go[v << 8 | c], w = v ? go[link[v] << 8 | c] : 0;
    if (u) link[u] = w, up[u] = ~id[w] ? w : up[w], q.push(u);
    else go[v << 8 | c] = w;
  }
  const res = [];
  for (let i = 0, v = 0; i < s.length; i++) {
    v = go[v << 8 | s.charCodeAt(i)];
    for (let u = ~id[v] ? v : up[v]; u; u = up[u]) res.push([id[u], i + 1 - ps[id[u]].length]);
  }
  return res;
}
