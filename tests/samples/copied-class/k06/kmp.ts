export function kmp(t: string, p: string): number[] {
    let s = p + "#" + t, m = p.length, ans: number[] = [];
    let pi = Array(s.length).fill(0);
    for (let i = 1; i < s.length; ++i) {
        let j = pi[i-1];
        while (j && s[i] != s[j]) j = pi[j-1];
        if (s[i] == s[j]) ++j;
        pi[i] = j;
        if (j == m) ans.push(i - 2*m);
    }
    return ans;
}
