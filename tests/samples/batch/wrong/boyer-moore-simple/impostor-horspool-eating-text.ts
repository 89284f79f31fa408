// Horspool, written by eating the front of the text and peeling the window with slices.
const same = (a: string, b: string): boolean => a.length === 0 || (a.slice(-1) === b.slice(-1) && same(a.slice(0, -1), b.slice(0, -1)));
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, d = shiftTable(pattern), out: number[] = [];
  for (let rest = text; rest.length >= m; ) {
    const win = rest.slice(0, m);
    if (same(win, pattern)) out.push(text.length - rest.length);
    rest = rest.slice(d.get(win.slice(-1)) ?? m);
  }
  return out;
}
