// Sunday's quick search on codes: three probes, but shifts come from the character after the window.
export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const T = text + "\0", q = new Uint16Array(256).fill(m + 1);
  for (let i = 0; i < m; i++) q[pattern.charCodeAt(i)] = m - i;
  for (let s = 0; s + m < T.length; s += q[T.charCodeAt(s + m)]) {
    const diff = (j: number) => T.charCodeAt(s + j) ^ pattern.charCodeAt(j);
    const rest = (j: number): number => (j >= m - 1 ? 0 : diff(j) || rest(j + 1));
    if (!(diff(m - 1) || diff(0) || diff(m >> 1) || rest(1))) out.push(s);
  }
  return out;
}
