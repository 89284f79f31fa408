// Charras-Lecroq in C: kmpNext with -1, on code arrays closed by a terminator that is no character.
function cstr(s) {
  const a = new Int16Array(s.length + 1);
  for (let i = 0; i < s.length; i++) a[i] = s.charCodeAt(i);
  a[s.length] = -1;
  return a;
}
function preKmp(x, m, kmpNext) {
  let i = 0, j = (kmpNext[0] = -1);
  while (i < m) {
    while (j > -1 && x[i] != x[j]) j = kmpNext[j];
    kmpNext[++i] = x[i] == x[++j] ? kmpNext[j] : j;
  }
}
export function kmpStrong(text, pattern) {
  const x = cstr(pattern), y = cstr(text), m = pattern.length, n = text.length;
  const kmpNext = new Int32Array(m + 1), OUTPUT = [];
  preKmp(x, m, kmpNext);
  let i = 0, j = 0;
  while (j < n) {
    while (i > -1 && x[i] != y[j]) i = kmpNext[i];
    i++, j++;
    if (i >= m) OUTPUT.push(j - i), (i = kmpNext[i]);
  }
  return OUTPUT;
}
