export function horspool(t: string, p: string): number[] {
    let n = t.length, m = p.length, ans: number[] = [];
    let last = Array(256).fill(-1);
    for (let i = 0; i + 1 < m; ++i) last[p.charCodeAt(i)] = i;
    for (let i = 0; i + m <= n; i += m - 1 - last[t.charCodeAt(i+m-1)]) {
        let j = m;
        while (j && t[i+j-1] == p[j-1]) --j;
        if (!j) ans.push(i);
    }
    return ans;
}
