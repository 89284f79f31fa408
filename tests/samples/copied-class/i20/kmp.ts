function fonctionEchec(pattern: string): number[] {
    const m: number = pattern.length;
    const pi: number[] = new Array(m).fill(0);
    for (let i = 1; i < m; i++) {
        let j = pi[i-1];
        while (j > 0 && pattern[i] != pattern[j]) {
            j = pi[j-1];
        }
        if (pattern[i] == pattern[j]) j++;
        pi[i] = j;
    }
    return pi;
}

export function kmp(text: string, pattern: string): number[] {
    const indices: number[] = [];
    const n: number = text.length;
    const m: number = pattern.length;
    const pi = fonctionEchec(pattern);
    let j = 0;
    for (let i = 0; i < n; i++) {
        if (j > 0 && pattern[j] != text[i]) {
            j = pi[j-1]; // on recule dans le motif
        }
        if (pattern[j] == text[i]) j++;
        if (j == m) {
            indices.push(i-m+1); // trouvé
            j = pi[m-1];
        }
    }
    return indices;
}
