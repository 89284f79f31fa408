// KMP run on the reversed text and pattern, with the failure function filled on demand.
const flip = (s) => [...s].reduce((r, c) => c + r, "");
export function turboBoyerMoore(text, pattern) {
  const P = flip(pattern), T = flip(text), memo = [0, 0];
  const fail = (k) => (memo[k] ??= go(fail(k - 1), P[k - 1]));
  const go = (k, c) => {
    for (;; k = fail(k)) {
      if (k < P.length && P[k] === c) return k + 1;
      if (k === 0) return 0;
    }
  };
  const out = [];
  for (let i = 0, k = 0; i < T.length; i++) if ((k = go(k, T[i])) === P.length) out.unshift(T.length - 1 - i);
  return out;
}
