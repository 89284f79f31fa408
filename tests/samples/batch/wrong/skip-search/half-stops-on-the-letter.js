// The look-back stops at offset 0, so with no c to the left the window lands on the c instead of passing it.
export function skipSearch(text, pattern) {
  const found = [];
  let i = 0;
  while (i + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && pattern[j] === text[i + j]) j++;
    let shift = 1;
    if (j === pattern.length) found.push(i);
    else while (shift < j && pattern[j - shift] !== text[i + j]) shift++;
    i += shift;
  }
  return found;
}
