export function naiveSearch(t: string, p: string): number[] {
    let n = t.length, m = p.length, ans: number[] = [];
    for (let i = 0; i + m <= n; ++i) {
        let ok = true;
        for (let j = 0; j < m && ok; ++j) ok = t[i+j] == p[j];
        if (ok) ans.push(i);
    }
    return ans;
}
