// Simplified Boyer-Moore (bad character only), popping stacks of character codes.
const codes = (s) => Array.from(s, (c) => c.charCodeAt(0));
export function boyerMoore(text, pattern) {
  const P = codes(pattern), T = codes(text), out = [];
  const last = P.reduce((t, c, i) => ((t[c] = i), t), Array(256).fill(-1));
  for (let s = 0; s + P.length <= T.length; ) {
    const stack = T.slice(s, s + P.length);
    let bad = -1;
    while (stack.length && bad < 0) {
      const c = stack.pop();
      if (c !== P[stack.length]) bad = c;
    }
    if (bad < 0) out.push(s++);
    else s += Math.max(1, stack.length - last[bad]);
  }
  return out;
}
