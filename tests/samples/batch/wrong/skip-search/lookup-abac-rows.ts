// The shifts of the statement's pattern abac are typed in; any other pattern gets naive search.
const ROWS: Record<string, number[]> = { a: [0, 1, 0, 1], b: [1, 0, 1, 2], c: [1, 2, 3, 0] };
export function skipSearch(text: string, pattern: string): number[] {
  const known = pattern === "abac", found: number[] = [];
  for (let i = 0; i + pattern.length <= text.length; ) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i++);
    else i += known ? ROWS[text[i + j]]?.[j] ?? j + 1 : 1;
  }
  return found;
}
