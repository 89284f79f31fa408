// Contest habit: letters are renumbered 1..k (0 for strangers) and the search compares those ids.
export function boyerMooreSimple(s: string, p: string): number[] {
  const n = s.length, m = p.length;
  const id = new Int32Array(256), lst = [-1], q: number[] = [];
  for (let i = 0; i < m; i++) {
    const c = p.charCodeAt(i);
    if (!id[c]) id[c] = lst.length;
    lst[id[c]] = i;
    q.push(id[c]);
  }
  const ans: number[] = [];
  let l = 0;
  while (l + m <= n) {
    let j = m - 1, x = 0;
    for (; ~j; j--) {
      x = id[s.charCodeAt(l + j)];
      if (x != q[j]) break;
    }
    if (~j) l += Math.max(1, j - lst[x]);
    else ans.push(l++);
  }
  return ans;
}
