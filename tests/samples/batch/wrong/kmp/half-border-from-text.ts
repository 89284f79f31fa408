// Keeps KMP's one number but has no table: each fallback tries every shorter prefix against the text already read.
export function kmp(text: string, pattern: string): number[] {
  const found: number[] = [];
  let matched = 0;
  for (let i = 0; i < text.length; i++) {
    if (matched < pattern.length && text[i] === pattern[matched]) matched++;
    else while (matched > 0 && !text.endsWith(pattern.slice(0, matched), i + 1)) matched--;
    if (matched === pattern.length) found.push(i + 1 - matched);
  }
  return found;
}
