// Hashes only the first four characters of each window, for fear of overflow, so it compares windows whose full hash differs.
export function karpRabin(text, pattern, modulus) {
  const m = pattern.length, w = Math.min(m, 4), found = [];
  if (m > text.length) return found;
  const power = 256 ** (w - 1) % modulus;
  let goal = 0, h = 0;
  for (let j = 0; j < w; j++) {
    goal = (goal * 256 + pattern.charCodeAt(j)) % modulus;
    h = (h * 256 + text.charCodeAt(j)) % modulus;
  }
  for (let i = 0; i + m <= text.length; i++) {
    if (h === goal && text.slice(i, i + m) === pattern) found.push(i);
    if (i + w < text.length) h = ((h + modulus - ((text.charCodeAt(i) * power) % modulus)) * 256 + text.charCodeAt(i + w)) % modulus;
  }
  return found;
}
