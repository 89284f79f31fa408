// Beginner: the strong table straight from its definition, and a search that checks each pair twice.
function strongEntry(pattern, i) {
  for (let k = i; k >= 1; k--) {
    const isLast = i == pattern.length - 1;
    if (isLast || pattern[k] != pattern[i + 1]) {
      if (pattern.slice(0, k) == pattern.slice(i + 1 - k, i + 1)) return k;
    }
  }
  return 0;
}
export function kmpStrong(text, pattern) {
  const strong = [];
  for (let i = 0; i < pattern.length; i++) strong.push(strongEntry(pattern, i));
  console.log("table:", strong.join(" "));
  const positions = [];
  let matched = 0;
  text.split("").forEach(function (letter, index) {
    while (letter != pattern[matched] && matched > 0) {
      matched = strong[matched - 1];
    }
    if (letter == pattern[matched]) {
      matched = matched + 1;
    }
    if (matched == pattern.length) {
      positions.push(index - pattern.length + 1);
      matched = strong[pattern.length - 1];
    }
  });
  return positions;
}
