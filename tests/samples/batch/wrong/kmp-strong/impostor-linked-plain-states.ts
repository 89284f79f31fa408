// Morris-Pratt (plain borders) as linked state objects, with Map lookups in place of comparisons.
type State = { depth: number; next: Map<string, State>; back?: State };
const go = (s: State, c: string): State => s.next.get(c) ?? (s.back ? go(s.back, c) : s);
export function kmpStrong(text: string, pattern: string): number[] {
  const root: State = { depth: 0, next: new Map() };
  let tip = root;
  for (const c of pattern) {
    const state: State = { depth: tip.depth + 1, next: new Map(), back: tip.back ? go(tip.back, c) : root };
    tip.next.set(c, state);
    tip = state;
  }
  const found: number[] = [];
  let s = root;
  for (let i = 0; i < text.length; i++) {
    s = go(s, text[i]);
    if (s === tip) found.push(i + 1 - s.depth);
  }
  return found;
}
