export function patternNfa(pattern: string, alphabet: string): [number, string, number][] {
  const transitions: [number, string, number][] = [];
  for (let state = 0; state <= pattern.length; state++) {
    for (const c of alphabet) {
      const read = pattern.slice(0, state) + c;
      let next = Math.min(pattern.length, read.length);
      while (next > 0 && (pattern[next - 1] !== c || !read.endsWith(pattern.slice(0, next)))) next--;
      transitions.push([state, c, next]);
    }
  }
  return transitions;
}
