// ML style: a window's verdict is a variant, and the tail recursion over windows runs on a trampoline.
type Verdict = { kind: "Match" } | { kind: "Clash"; offset: number; against: string };
type Bounce = number[] | (() => Bounce);

export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const judge = (i: number, j: number): Verdict => {
    if (j === pattern.length) return { kind: "Match" };
    const against = text.charAt(i + j);
    return against === pattern.charAt(j) ? judge(i, j + 1) : { kind: "Clash", offset: j, against };
  };
  const from = (i: number, acc: number[]): Bounce => {
    if (i + pattern.length > text.length) return acc;
    const v = judge(i, 0);
    switch (v.kind) {
      case "Match": return () => from(i + 1, [...acc, i]);
      case "Clash": return () => from(i + (table.has(v.against) ? table.get(v.against)![v.offset] : v.offset + 1), acc);
    }
  };
  let b = from(0, []);
  while (typeof b === "function") b = b();
  return b;
}
