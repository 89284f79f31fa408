// O(nm) worst case, O(1) extra space.
export function naiveSearch(text: string, pattern: string): number[] {
  const out: number[] = [];
  outer: for (let s = 0, last = text.length - pattern.length; s <= last; ++s) {
    for (let k = 0; k < pattern.length; ++k) {
      if (text.charCodeAt(s + k) !== pattern.charCodeAt(k)) continue outer;
    }
    out.push(s);
  }
  return out;
}
