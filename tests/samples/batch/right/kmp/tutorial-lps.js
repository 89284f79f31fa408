// Web tutorial shape: lps array, and a look at the next pair in the else-if after advancing.
function computeLPSArray(pat, M, lps) {
  var len = 0, i = 1;
  lps[0] = 0;
  while (i < M) {
    if (pat.charAt(i) == pat.charAt(len)) { len++; lps[i] = len; i++; }
    else if (len != 0) len = lps[len - 1];
    else { lps[i] = 0; i++; }
  }
}
export function kmp(txt, pat) {
  var M = pat.length, N = txt.length, lps = [], res = [];
  computeLPSArray(pat, M, lps);
  var i = 0, j = 0;
  while (N - i >= M - j) {
    if (pat.charAt(j) == txt.charAt(i)) { j++; i++; }
    if (j == M) {
      res.push(i - j);
      j = lps[j - 1];
    } else if (i < N && pat.charAt(j) != txt.charAt(i)) {
      if (j != 0) j = lps[j - 1];
      else i = i + 1;
    }
  }
  return res;
}
