function kmp_strong(y, x) {
  var m = x.length, next = [-1], found = [], i = 0, j = -1;
  while (i < m) {
    while (j > -1 && x[i] != x[j]) j = next[j];
    i++;
    j++;
    next[i] = x[i] == x[j] ? next[j] : j;
  }
  for (i = j = 0; j < y.length; ) {
    while (i > -1 && x[i] != y[j]) i = next[i];
    i++;
    j++;
    if (i >= m) {
      found.push(j - i);
      i = next[i];
    }
  }
  return found;
}
