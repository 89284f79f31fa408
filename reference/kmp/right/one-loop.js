function computeLps(pat) {
  const lps = [0];
  for (let i = 1, len = 0; i < pat.length; ) {
    if (pat.charAt(i) == pat.charAt(len)) lps[i++] = ++len;
    else if (len != 0) len = lps[len - 1];
    else lps[i++] = 0;
  }
  return lps;
}

function kmp(txt, pat) {
  const lps = computeLps(pat), found = [];
  let i = 0, j = 0;
  while (i < txt.length) {
    if (pat.charAt(j) == txt.charAt(i)) { i++; j++; }
    if (j == pat.length) {
      found.push(i - j);
      j = lps[j - 1];
    } else if (i < txt.length && pat.charAt(j) != txt.charAt(i)) {
      if (j != 0) j = lps[j - 1];
      else i++;
    }
  }
  return found;
}

console.log(kmp("abracadabra", "abra"));
