export function naiveSearch(text: string, pattern: string): number[] {
    const indices: number[] = [];
    const n: number = text.length;
    const m: number = pattern.length;
    if (m > n) return indices;
    for (let i = 0; i <= n - m; i++) {
        let j = 0;
        while (j < m && pattern[j] == text[i+j]) {
            j++;
        }
        if (j == m) {
            indices.push(i); // trouvé
        }
    }
    return indices;
}
