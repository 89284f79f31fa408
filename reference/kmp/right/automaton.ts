export function kmp(text: string, pattern: string): number[] {
  const m = pattern.length;
  const rows = [new Uint16Array(256)];
  let restart = 0;
  for (let q = 0; q < m; q++) {
    const code = pattern.charCodeAt(q);
    const next = q === 0 ? 0 : rows[restart][code];
    rows[q][code] = q + 1;
    restart = next;
    rows.push(rows[restart].slice());
  }
  const positions: number[] = [];
  for (let i = 0, state = 0; i < text.length; i++) {
    state = rows[state][text.charCodeAt(i)];
    if (state === m) positions.push(i + 1 - m);
  }
  return positions;
}
