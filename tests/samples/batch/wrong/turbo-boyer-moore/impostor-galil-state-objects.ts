// Boyer-Moore with Galil's rule, as a step function on state objects and sliced tails.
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

type State = { at: number; fresh: number };
export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), last = lastTable(pattern), out: number[] = [];
  const step = ({ at, fresh }: State): State => {
    const w = text.slice(at, at + m).slice(-fresh), p = pattern.slice(-fresh);
    for (let k = fresh - 1; k >= 0; k--) {
      const j = m - fresh + k;
      if (w[k] !== p[k]) return { at: at + Math.max(gs[j], j - (last.get(w[k]) ?? -1)), fresh: m };
    }
    out.push(at);
    return { at: at + gs[0], fresh: gs[0] };
  };
  for (let st: State = { at: 0, fresh: m }; st.at + m <= text.length; ) st = step(st);
  return out;
}
