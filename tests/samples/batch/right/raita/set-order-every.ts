// The order of comparison is a Set (probes first, no index twice), consumed by every().
export function raita(text: string, pattern: string): number[] {
  const letters = [...pattern];
  const last = letters.length - 1;
  const order = [...new Set([last, 0, Math.floor(last / 2), ...letters.keys()])];
  const shift = new Map(letters.slice(0, last).map((c, i): [string, number] => [c, last - i]));
  const from = (at: number): number[] => {
    if (at + last >= text.length) return [];
    const here = order.every((k) => letters[k] === text[at + k]) ? [at] : [];
    return here.concat(from(at + (shift.get(text[at + last]) ?? last + 1)));
  };
  return from(0);
}
