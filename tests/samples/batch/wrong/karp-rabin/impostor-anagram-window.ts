// The sliding letter-count (anagram) filter: windows with the pattern's letter counts are compared.
export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const owed = new Map<string, number>();
  const add = (c: string, d: number) => {
    const v = (owed.get(c) ?? 0) + d;
    if (v) owed.set(c, v);
    else owed.delete(c);
  };
  for (const c of pattern) add(c, 1);
  const queue: string[] = [], found: number[] = [];
  for (let i = 0; i < text.length; i++) {
    queue.push(text[i]);
    add(text[i], -1);
    if (queue.length > pattern.length) add(queue.shift()!, 1);
    if (owed.size === 0 && queue.join("") === pattern) found.push(i + 1 - pattern.length);
  }
  return found;
}
