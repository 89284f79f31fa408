// An exact rolling hash: the window is kept as one bigint in base 256 and compared with the pattern's.
export function kmp(text: string, pattern: string): number[] {
  const digit = (c: string) => BigInt(c.charCodeAt(0));
  const goal = [...pattern].reduce((v, c) => v * 256n + digit(c), 0n);
  const size = 256n ** BigInt(pattern.length);
  const found: number[] = [];
  let matched = 0n;
  for (let i = 0; i < text.length; i++) {
    matched = (matched * 256n + digit(text[i])) % size;
    if (i + 1 >= pattern.length && matched === goal) found.push(i + 1 - pattern.length);
  }
  return found;
}
