// Byte arrays and two separate scans: the fresh part, then (after the jump) what lies left of the memory.
const encode = (s: string) => new Uint8Array(s.split("").map((c) => c.charCodeAt(0)));

function commonTail(a: Uint8Array, aEnd: number, b: Uint8Array, bEnd: number, limit: number): number {
  let k = 0;
  while (k < limit && a[aEnd - 1 - k] === b[bEnd - 1 - k]) k++;
  return k;
}
export function turboBoyerMoore(text: string, pattern: string): number[] {
  const hay = encode(text), pin = encode(pattern), m = pin.length;
  const byMatched = new Uint32Array(m + 1).fill(m);
  for (let s = m - 1; s > 0; s--) {
    const k = commonTail(pin, m, pin, m - s, m - s);
    if (k === m - s) byMatched.fill(s, k);
    else byMatched[k] = s;
  }
  const dist = new Uint32Array(256).fill(m);
  pin.subarray(0, m - 1).forEach((c, i) => (dist[c] = m - 1 - i));

  const hits: number[] = [];
  for (let end = m, s = m, u = 0; end <= hay.length; end += s) {
    let v = commonTail(hay, end, pin, m, s);
    if (v === s) {
      v += u;
      v += commonTail(hay, end - v, pin, m - v, m - v);
    }
    if (v === m) hits.push(end - m);
    const rival = v === m ? 0 : Math.max(dist[hay[end - 1 - v]] - v, u - v);
    if (rival > byMatched[v]) {
      s = rival;
      u = 0;
    } else {
      s = byMatched[v];
      u = Math.min(v, m - s);
    }
  }
  return hits;
}
