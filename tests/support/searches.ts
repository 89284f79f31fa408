export const naiveSearch = `export function kmp(text, pattern) {
  const found = [];
  for (let i = 0; i + pattern.length <= text.length; i++) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i);
  }
  return found;
}`;

export const skipsOverlaps = naiveSearch.replace("found.push(i);", "{ found.push(i); i += j - 1; }");
