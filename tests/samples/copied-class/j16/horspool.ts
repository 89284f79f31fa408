export function horspool(text: string, pattern: string): number[] {
    const n = text.length, m = pattern.length;
    const lst = Array(256).fill(-1);
    for (let i = 0; i + 1 < m; i++) lst[pattern.charCodeAt(i)] = i;
    const v: number[] = [];
    for (let i = 0; i + m <= n; i += m - 1 - lst[text.charCodeAt(i + m - 1)]) {
        let j = m - 1;
        while (~j && text[i + j] == pattern[j]) j--;
        if (j == -1) v.push(i);
    }
    return v;
}
