export function naiveSearch(text: string, pattern: string): number[] {
  const out: number[] = [];
  windows: for (let s = 0, last = text.length - pattern.length; s <= last; ++s) {
    for (let k = 0; k < pattern.length; ++k) {
      if (text.charCodeAt(s + k) !== pattern.charCodeAt(k)) continue windows;
    }
    out.push(s);
  }
  return out;
}
