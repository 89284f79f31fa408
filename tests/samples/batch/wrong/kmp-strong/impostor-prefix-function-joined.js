// The plain prefix function of pattern + separator + text, on an array of codes.
export function kmpStrong(text, pattern) {
  const codes = (s) => [...s].map((c) => c.charCodeAt(0));
  const s = [...codes(pattern), -1, ...codes(text)];
  const strong = s.map(() => 0), found = [];
  for (let i = 1; i < s.length; i++) {
    let k = strong[i - 1];
    while (k && s[i] - s[k]) k = strong[k - 1];
    strong[i] = s[i] - s[k] ? 0 : k + 1;
    if (strong[i] === pattern.length) found.push(i - 2 * pattern.length);
  }
  return found;
}
