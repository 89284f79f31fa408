function match_automaton(pattern, alphabet) {
  const m = pattern.length;
  const longestPrefix = (read) => {
    let k = Math.min(m, read.length);
    while (!read.endsWith(pattern.slice(0, k))) k--;
    return k;
  };
  return Array.from({ length: m + 1 }, (_, q) => alphabet.split("").map((c) => (q === m ? m : longestPrefix(pattern.slice(0, q) + c))));
}
