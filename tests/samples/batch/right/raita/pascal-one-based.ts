// Pascal flavour, like the 1992 paper: 1-based arrays, i on the window's last place, the rest read backwards.
export function raita(text: string, pattern: string): number[] {
  const txt: string[] = ["", ...text];
  const pat: string[] = ["", ...pattern];
  const n = text.length, m = pattern.length;
  const ord = (c: string): number => c.charCodeAt(0);
  const d: number[] = [];
  for (let ch = 0; ch <= 255; ch++) d.push(m);
  for (let j = 1; j <= m - 1; j++) d[ord(pat[j])] = m - j;
  const midpoint = Math.ceil(m / 2);
  const first = pat[1], midch = pat[midpoint], last = pat[m];
  const report: number[] = [];
  let i = m;
  if (n >= m) {
    do {
      if (txt[i] === last)
        if (txt[i - m + 1] === first)
          if (txt[i - m + midpoint] === midch) {
            let k = i - 1, j = m - 1;
            while (j > 1 && txt[k] === pat[j]) {
              k = k - 1;
              j = j - 1;
            }
            if (j <= 1) report.push(i - m);
          }
      i = i + d[ord(txt[i])];
    } while (!(i > n));
  }
  return report;
}
