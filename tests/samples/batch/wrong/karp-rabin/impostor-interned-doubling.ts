// Karp-Miller-Rosenberg naming by doubling: exact numbers for substrings, no rolling hash and no modulus.
export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const m = pattern.length;
  let names = Array.from(pattern + text, (c) => c.charCodeAt(0));
  for (let width = 1; width < m; ) {
    const step = Math.min(width, m - width), seen = new Map<string, number>(), old = names;
    names = old.slice(step).map((right, i) => {
      const key = [old[i], right].join();
      if (!seen.has(key)) seen.set(key, seen.size);
      return seen.get(key)!;
    });
    width += step;
  }
  return names.slice(m).flatMap((name, i) => (name === names[0] ? [i] : []));
}
