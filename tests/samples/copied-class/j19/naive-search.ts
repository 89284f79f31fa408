export function naiveSearch(text: string, pattern: string): number[] {
  const a: number[] = [];
  let found = true;
  for (let i = 0; i <= text.length - pattern.length; i++) {
  for (let j = 0; j < pattern.length; j++) {
    if (text[i+j] === pattern[j]) { found = true }
    else { found = false }
  }
    if (found === true) {
    a.push(i)
    }
  }
  return a;
  throw new Error("TODO");
}
