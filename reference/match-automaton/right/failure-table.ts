function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}

export function matchAutomaton(pattern: string, alphabet: string): Uint16Array[] {
  const failure = failureFunction(pattern);
  const rows: Uint16Array[] = [];
  for (let q = 0; q <= pattern.length; q++) {
    rows[q] = new Uint16Array(alphabet.length).map((_, k) => {
      if (q === pattern.length) return q;
      if (pattern[q] === alphabet[k]) return q + 1;
      return q === 0 ? 0 : rows[failure[q - 1]][k];
    });
  }
  return rows;
}
