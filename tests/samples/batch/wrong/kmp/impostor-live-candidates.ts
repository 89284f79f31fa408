// NFA simulation: a list of the pattern tails still awaited, each tested against every text character.
export function kmp(text: string, pattern: string): number[] {
  const found: number[] = [];
  let awaited: string[] = [];
  let read = 0;
  for (const c of text) {
    read++;
    awaited = [...awaited, pattern].filter((tail) => tail[0] === c).map((tail) => tail.slice(1));
    if (awaited[0] === "") {
      awaited.shift();
      found.push(read - pattern.length);
    }
  }
  return found;
}
