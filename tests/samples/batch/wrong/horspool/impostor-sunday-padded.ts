// Sunday's quick search on a padded text: shifts by the character after the window.
export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length;
  const padded = text.padEnd(text.length + 1, "\u0100");
  const jump: Record<string, number> = {};
  [...pattern].forEach((c, i) => (jump[c] = m - i));
  const hits: number[] = [];
  for (let at = 0; at + m < padded.length; ) {
    const view = padded.slice(at).slice(0, m + 1);
    if (view.startsWith(pattern)) hits.push(at);
    at += jump[view.slice(-1)] ?? m + 1;
  }
  return hits;
}
