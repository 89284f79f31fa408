let count;
const same = (a, b) => (count++, a == b);

exports.naive_comparisons = function (t, p) {
  count = 0;
  for (var i = 0; i <= t.length - p.length; i++) for (var j = 0; j < p.length && same(t[i + j], p[j]); ) j++;
  return count;
};

exports.horspool_comparisons = function (t, p) {
  var d = new Array(256).fill(p.length);
  for (var k = 0; k < p.length - 1; k++) d[p.charCodeAt(k)] = p.length - 1 - k;
  count = 0;
  for (var end = p.length - 1; end < t.length; end += d[t.charCodeAt(end)]) {
    for (k = 0; k < p.length && same(t[end - k], p[p.length - 1 - k]); ) k++;
  }
  return count;
};
