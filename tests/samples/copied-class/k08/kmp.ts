function buildLps(pattern: string): number[] {
    const lps = new Array(pattern.length).fill(0);
    let j = 0;
    for (let i = 1; i < pattern.length; i++) {
        while (j > 0 && pattern[i] !== pattern[j]) j = lps[j - 1];
        if (pattern[i] === pattern[j]) j++;
        lps[i] = j;
    }
    return lps;
}

export function kmp(text: string, pattern: string): number[] {
    const res: number[] = [];
    const lps = buildLps(pattern);
    const m = pattern.length;
    let j = 0;
    for (let i = 0; i < text.length; i++) {
        while (j > 0 && text[i] !== pattern[j]) j = lps[j - 1];
        if (text[i] === pattern[j]) j++;
        if (j === m) {
            res.push(i - m + 1);
            j = lps[m - 1];
        }
    }
    return res;
}
