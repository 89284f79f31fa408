export function boyerMooreSimple(text: string, pattern: string): number[] {
  const known = new Map<string, number>(), hits: number[] = [];
  for (let at = 0; at <= text.length - pattern.length; ) {
    let j = pattern.length - 1;
    while (j > 0 && pattern[j] === text[at + j]) j--;
    const c = text[at + j];
    console.log(`at ${at}: stopped on ${c}`);
    if (c === pattern[j]) { hits.push(at++); continue; }
    if (!known.has(c)) known.set(c, pattern.lastIndexOf(c));
    at += Math.max(j - known.get(c)!, 1);
  }
  return hits;
}
