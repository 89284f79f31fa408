// Right windows, but the table only says whether c is in the pattern; the shift is found by looking back through the pattern.
export function skipTableSearch(text, pattern, table) {
  const found = [];
  for (let i = 0; i + pattern.length <= text.length; ) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i++);
    else if (!table.has(text[i + j])) i += j + 1;
    else i += j - pattern.lastIndexOf(text[i + j], j);
  }
  return found;
}
