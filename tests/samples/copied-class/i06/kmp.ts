function computeLPS(pattern: string): number[] {
    const lps = new Array(pattern.length).fill(0);
    let len = 0;
    let i = 1;

    while (i < pattern.length) {
        if (pattern[i] === pattern[len]) {
            len++;
            lps[i] = len;
            i++;
        } else if (len !== 0) {
            len = lps[len - 1];
        } else {
            lps[i] = 0;
            i++;
        }
    }

    return lps;
}

export function kmp(text: string, pattern: string): number[] {
    const matches: number[] = [];
    const lps = computeLPS(pattern);
    let i = 0;
    let j = 0;

    while (i < text.length) {
        if (text[i] === pattern[j]) {
            i++;
            j++;

            if (j === pattern.length) {
                matches.push(i - j);
                j = lps[j - 1];
            }
        } else if (j !== 0) {
            j = lps[j - 1];
        } else {
            i++;
        }
    }

    return matches;
}
