// Web-tutorial border positions (case 1 and case 2), kept in module-level variables.
var bpos, shift, occ;

function initOcc(pat) {
  occ = [];
  for (var a = 0; a < 256; a++) occ[a] = -1;
  for (var j = 0; j < pat.length; j++) occ[pat.charCodeAt(j)] = j;
}
function preprocessCase1(pat) {
  var m = pat.length, i = m, j = m + 1;
  bpos = new Array(m + 1).fill(0);
  shift = new Array(m + 1).fill(0);
  bpos[i] = j;
  while (i > 0) {
    while (j <= m && pat[i - 1] != pat[j - 1]) {
      if (shift[j] == 0) shift[j] = j - i;
      j = bpos[j];
    }
    bpos[--i] = --j;
  }
}
function preprocessCase2(pat) {
  var j = bpos[0];
  for (var i = 0; i <= pat.length; i++) {
    if (shift[i] == 0) shift[i] = j;
    if (i == j) j = bpos[j];
  }
}
export function boyerMoore(text, pat) {
  initOcc(pat);
  preprocessCase1(pat);
  preprocessCase2(pat);
  var res = [], s = 0;
  while (s <= text.length - pat.length) {
    var j = pat.length - 1;
    while (j >= 0 && pat[j] == text[s + j]) j--;
    if (j < 0) {
      res.push(s);
      s += shift[0];
    } else s += Math.max(shift[j + 1], j - occ[text.charCodeAt(s + j)]);
  }
  return res;
}
