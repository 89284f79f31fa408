function karp_rabin(T, P, q) {
  var n = T.length, m = P.length, h = 1, p = 0, t = 0, found = [];
  for (var i = 0; i < m; i++) {
    if (i > 0) h = (h * 256) % q;
    p = (256 * p + P.charCodeAt(i)) % q;
    t = (256 * t + T.charCodeAt(i)) % q;
  }
  for (var s = 0; s <= n - m; s++) {
    if (p == t) {
      for (i = 0; i < m && T[s + i] == P[i]; i++);
      if (i == m) found.push(s);
    }
    t = (256 * (t - T.charCodeAt(s) * h) + T.charCodeAt(s + m)) % q;
    if (t < 0) t += q;
  }
  return found;
}
