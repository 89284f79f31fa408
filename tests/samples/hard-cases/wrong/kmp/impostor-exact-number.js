// Really a collision-free rolling hash: the window is one big integer.
export function kmp(text, pattern) {
  const push = (n, ch) => n * 256n + BigInt(ch.charCodeAt(0));
  const goal = [...pattern].reduce(push, 0n);
  const size = 256n ** BigInt(pattern.length);
  const found = [];
  let matched = 0n, read = 0;
  for (const ch of text) {
    matched = push(matched, ch) % size;
    if (++read >= pattern.length && matched === goal) found.push(read - pattern.length);
  }
  return found;
}
