function tableDecalage(pattern: string): number[] {
    const m: number = pattern.length;
    const dec: number[] = [];
    for (let c = 0; c <= 255; c++) {
        dec[c] = m;
    }
    for (let i = 0; i < m-1; i++) {
        dec[pattern.charCodeAt(i)] = m-1-i;
    }
    return dec;
}

export function horspool(text: string, pattern: string): number[] {
    const indices: number[] = [];
    const n: number = text.length;
    const m: number = pattern.length;
    if (m > n) return indices;
    const dec = tableDecalage(pattern);
    let i = 0;
    while (i <= n - m) {
        let j = m-1;
        while (j >= 0 && pattern[j] == text[i+j]) {
            j--;
        }
        if (j == -1) {
            indices.push(i); // trouvé
        }
        i += dec[text.charCodeAt(i+m-1)];
    }
    return indices;
}
