// Horspool on built windows, extending each occurrence by whole periods; no good-suffix rule.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, d = shiftTable(pattern), out: number[] = [];
  let p = 1;
  while (!pattern.startsWith(pattern.slice(p))) p++;
  const tail = pattern.slice(m - p), back = [...pattern].reverse();
  for (let s = 0; s + m <= text.length; ) {
    const win = [...text.substr(s, m)].reverse().join("");
    if (back.every((c, k) => win[k] === c)) {
      out.push(s);
      while (text.startsWith(tail, s + m)) out.push((s += p));
      s += p;
    } else s += d.get(win[0]) ?? m;
  }
  return out;
}
