// Turbo Boyer-Moore, as a generator of windows with a recursive scan.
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

function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), last = lastTable(pattern);
  function* tour(): Generator<[number, boolean]> {
    for (let s = 0, u = 0, step = m; s + m <= text.length; s += step) {
      const win = text.substring(s, s + m);
      const scan = (j: number): number =>
        u && j === m - 1 - step ? scan(j - u) : j >= 0 && win[j] === pattern[j] ? scan(j - 1) : j;
      const j = scan(m - 1), v = m - 1 - j;
      yield [s, j < 0];
      const good = gs[Math.max(j, 0)];
      step = j < 0 ? good : Math.max(good, u - v, j - (last.get(win[j]) ?? -1));
      u = step === good ? Math.min(v, m - step) : 0;
    }
  }
  return [...tour()].filter((w) => w[1]).map((w) => w[0]);
}
