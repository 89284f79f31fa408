const SIGMA = 256;

// Full DFA, one row per state. Row m handles overlaps.
function compile(p: string): Uint32Array {
  const dfa = new Uint32Array((p.length + 1) * SIGMA);
  dfa[p.charCodeAt(0)] = 1;
  for (let q = 1, x = 0; q <= p.length; ++q) {
    dfa.copyWithin(q * SIGMA, x * SIGMA, (x + 1) * SIGMA);
    if (q === p.length) break;
    const c = p.charCodeAt(q);
    dfa[q * SIGMA + c] = q + 1;
    x = dfa[x * SIGMA + c];
  }
  return dfa;
}

export function kmp(text: string, pattern: string): number[] {
  const dfa = compile(pattern);
  const out: number[] = [];
  for (let i = 0, q = 0; i < text.length; ++i) {
    q = dfa[q * SIGMA + text.charCodeAt(i)];
    if (q === pattern.length) out.push(i - q + 1);
  }
  return out;
}
