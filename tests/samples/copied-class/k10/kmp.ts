const SIGMA = 256;

/** Full DFA: one row per matched length, including the accepting one. */
function compile(pattern: string): Uint16Array[] {
  const dfa = [new Uint16Array(SIGMA)];
  dfa[0][pattern.charCodeAt(0)] = 1;

  let restart = 0;
  for (let state = 1; state <= pattern.length; state++) {
    const row = dfa[restart].slice();
    if (state < pattern.length) {
      const code = pattern.charCodeAt(state);
      restart = row[code];
      row[code] = state + 1;
    }
    dfa.push(row);
  }

  return dfa;
}

export function kmp(text: string, pattern: string): number[] {
  const dfa = compile(pattern);
  const matches: number[] = [];

  for (let read = 0, state = 0; read < text.length; ) {
    state = dfa[state][text.charCodeAt(read++)];
    if (state === pattern.length) matches.push(read - state);
  }

  return matches;
}
