function failure_function(p) {
  var lps = new Int32Array(p.length), len = 0, i = 1;
  while (i < p.length) {
    if (p.charCodeAt(i) == p.charCodeAt(len)) lps[i++] = ++len;
    else if (len != 0) len = lps[len - 1];
    else lps[i++] = 0;
  }
  return lps;
}
