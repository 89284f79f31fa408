// Turbo Boyer-Moore, counting from the window's end on character codes.
function goodSuffix(p: string): number[] {
  const m = p.length;
  const gs: number[] = new Array(m).fill(m);
  for (let s = m - 1; s >= 1; s--) {
    let k = m - 1;
    while (k >= s && p[k - s] === p[k]) k--;
    if (k >= s) gs[k] = s;
    else for (let j = 0; j < s; j++) gs[j] = s;
  }
  return gs;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const R = Array.from(pattern, (c) => c.charCodeAt(0)).reverse(), m = R.length;
  const gs = goodSuffix(pattern).reverse(), out: number[] = [];
  const depth = new Array(256).fill(m);
  for (let k = m - 1; k > 0; k--) depth[R[k]] = k;
  for (let end = m - 1, u = 0, step = m; end < text.length; end += step) {
    let v = 0;
    while (v < m && text.charCodeAt(end - v) - R[v] === 0) if (++v === step) v += u;
    if (v >= m) {
      out.push(end - m + 1);
      step = gs[m - 1];
      u = m - step;
    } else {
      step = Math.max(gs[v], u - v, depth[text.charCodeAt(end - v)] - v);
      u = step === gs[v] ? Math.min(v, m - step) : 0;
    }
  }
  return out;
}
