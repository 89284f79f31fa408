// The shift is j minus lastIndexOf of the one offending character.
export function skipSearch(text, pattern) {
  const out = [];
  for (let i = 0; i + pattern.length <= text.length; ) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) out.push(i++);
    else i += j === 0 ? 1 : j - pattern.lastIndexOf(text[i + j], j - 1);
  }
  return out;
}
