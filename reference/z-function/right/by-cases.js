function z_function(str) {
  var n = str.length, Z = new Uint16Array(n), L = 0, R = 0;
  for (var i = 1; i < n; ++i) {
    if (i <= R && Z[i - L] < R - i + 1) {
      Z[i] = Z[i - L];
      continue;
    }
    L = i;
    if (i > R) R = i;
    while (R < n && str.charCodeAt(R - L) == str.charCodeAt(R)) R++;
    Z[i] = R - L;
    R--;
  }
  return Z;
}
