// Functional, in two phases: list the windows whose hash agrees, then filter them letter by letter.
const ord = (c: string) => c.codePointAt(0)!;

export const karpRabin = (text: string, pattern: string, modulus: number): number[] => {
  const ts = [...text], ps = [...pattern], m = ps.length;
  if (ts.length < m) return [];
  const feed = (h: number, digit: number) => (h * 256 + digit) % modulus;
  const hash = (cs: string[]) => cs.map(ord).reduce(feed, 0);
  const lead = Array<number>(m - 1).fill(0).reduce(feed, 1);
  const roll = (h: number, out: string, inc: string) => feed((h + ord(out) * (modulus - lead)) % modulus, ord(inc));
  const hashes = ts.slice(m).reduce((hs, c, i) => (hs.push(roll(hs[i], ts[i], c)), hs), [hash(ts.slice(0, m))]);
  const goal = hash(ps);
  return hashes.flatMap((h, i) => (h === goal ? [i] : [])).filter((i) => ps.every((p, j) => p === ts[i + j]));
};
