export function naiveSearch(text: string, pattern: string): number[] {
    const n = text.length, m = pattern.length;
    const v: number[] = [];
    for (let i = 0; i + m <= n; i++) {
        let ok = true;
        for (let j = 0; j < m && ok; j++) ok = text[i + j] == pattern[j];
        if (ok) v.push(i);
    }
    return v;
}
