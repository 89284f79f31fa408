module.exports = function strongFailureFunction(x) {
  const next = [-1];
  let i = 0, j = -1;
  while (i < x.length) {
    while (j > -1 && x[i] != x[j]) j = next[j];
    i++;
    j++;
    next[i] = x[i] == x[j] ? next[j] : j;
  }
  return next.slice(1).map((k) => Math.max(k, 0));
};
