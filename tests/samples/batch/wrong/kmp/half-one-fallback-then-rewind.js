// Follows one failure link per text character; if that fails too, it rewinds the text like naive search.
export function kmp(text, pattern) {
  const fail = new Array(pattern.length).fill(0);
  for (let i = 1, k = 0; i < pattern.length; ) {
    if (pattern[i] === pattern[k]) fail[i++] = ++k;
    else if (k) k = fail[k - 1];
    else i++;
  }
  const found = [];
  let k = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === pattern[k]) k++;
    else if (k > 0) {
      k = fail[k - 1];
      if (text[i] === pattern[k]) k++;
      else {
        i -= k;
        k = 0;
      }
    }
    if (k === pattern.length) {
      found.push(i - k + 1);
      k = fail[k - 1];
    }
  }
  return found;
}
