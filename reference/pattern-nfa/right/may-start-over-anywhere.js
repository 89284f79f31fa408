const pattern_nfa = (pattern, alphabet) => [
  ...[...pattern].map((c, i) => [i, c, i + 1]).reverse(),
  ...[...alphabet].flatMap((c) => Array.from({ length: pattern.length + 1 }, (_, state) => [state, c, 0])),
];
