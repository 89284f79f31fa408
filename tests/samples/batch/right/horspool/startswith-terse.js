// As short as possible: Object.fromEntries for the table and startsWith for the window.
export const horspool = (t, p) => {
  const m = p.length, r = [];
  const d = Object.fromEntries([...p.slice(0, -1)].map((c, i) => [c, m - 1 - i]));
  for (let i = 0; i + m <= t.length; i += d[t[i + m - 1]] ?? m) {
    t.startsWith(p, i) && r.push(i);
  }
  return r;
};
