// Attention: my table is indexed by the matched LENGTH, so it has m+1 entries
function makeFallback(pat: string) {
    const fallback = [0, 0];
    for (let len = 2; len <= pat.length; len++) {
        fallback[len] = advance(pat, fallback, fallback[len - 1], pat.charAt(len - 1));
    }
    return fallback;
}

// reads one char and gives the new length back
function advance(pat: string, fallback: number[], len: number, ch: string) {
    while (true) {
        if (len < pat.length && pat.charAt(len) == ch) return len + 1;
        if (len == 0) return 0;
        len = fallback[len];
    }
}

export function kmp(text: string, pattern: string): number[] {
    const hitList: number[] = [];
    const fallback = makeFallback(pattern);
    let curLen = 0;
    let readCount = 0;
    for (const ch of text) {
        readCount++;
        curLen = advance(pattern, fallback, curLen, ch);
        // no reset needed, advance() falls back by itself
        if (curLen == pattern.length) hitList.push(readCount - curLen);
    }
    return hitList;
}
