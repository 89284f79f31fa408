// One flat loop that counts matched characters; mismatched-character shifts, and the table after an occurrence.
export function horspool(text: string, pattern: string): number[] {
  const T = text.split(""), P = pattern.split("").reverse();
  const d = new Map<string, number>();
  P.forEach((c, back) => {
    if (back > 0 && !d.has(c)) d.set(c, back);
  });
  const D = (c: string) => (d.has(c) ? (d.get(c) as number) : P.length);
  const res: number[] = [];
  let right = P.length - 1;
  let matched = 0;
  while (right < T.length) {
    if (matched === P.length) {
      res.push(right - matched + 1);
      right += D(T[right]);
      matched = 0;
    } else if (T[right - matched] === P[matched]) {
      matched++;
    } else {
      const s = D(T[right - matched]) - matched;
      right += s < 1 ? 1 : s;
      matched = 0;
    }
  }
  return res;
}
