function pf(s: string) {
    const n = s.length, pi = Array(n).fill(0);
    for (let i = 1; i < n; i++) {
        let j = pi[i - 1];
        while (j && s[i] != s[j]) j = pi[j - 1];
        if (s[i] == s[j]) j++;
        pi[i] = j;
    }
    return pi;
}

export function kmp(text: string, pattern: string): number[] {
    const m = pattern.length, pi = pf(pattern + "#" + text);
    const v: number[] = [];
    for (let i = 2 * m; i < pi.length; i++) if (pi[i] == m) v.push(i - 2 * m);
    return v;
}
