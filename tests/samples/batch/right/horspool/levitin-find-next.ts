// Levitin's first-occurrence routine, called again one place after each hit, with a shared module-level table.
const Table: number[] = new Array(256);

function ShiftTable(P: string): void {
  for (let i = 0; i < 256; i++) Table[i] = P.length;
  for (let j = 0; j <= P.length - 2; j++) Table[P[j].charCodeAt(0)] = P.length - 1 - j;
}
function HorspoolMatching(P: string, T: string, from: number): number {
  const m = P.length;
  let i = from + m - 1;
  while (i <= T.length - 1) {
    let k = 0;
    while (k <= m - 1 && P[m - 1 - k] == T[i - k]) k++;
    if (k == m) return i - m + 1;
    else i += Table[T[i].charCodeAt(0)];
  }
  return -1;
}
export function horspool(text: string, pattern: string): number[] {
  ShiftTable(pattern);
  const all: number[] = [];
  let at = -1;
  while ((at = HorspoolMatching(pattern, text, at + 1)) !== -1) all.push(at);
  return all;
}
