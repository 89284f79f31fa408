export default function naiveSearch(text: string, pattern: string): number[] {
  const found: number[] = [];
  let at = text.indexOf(pattern);
  while (at !== -1) {
    found.push(at);
    at = text.indexOf(pattern, at + 1);
  }
  return found;
}
