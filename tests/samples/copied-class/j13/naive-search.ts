// NAIVE-STRING-MATCHER, CLRS 32.1
export function naiveSearch(T: string, P: string): number[] {
  const n = T.length, m = P.length;
  const shifts: number[] = [];
  for (let s = 0; s <= n - m; s++)
    if (P === T.slice(s, s + m))
      shifts.push(s); // s is a valid shift
  return shifts;
}
