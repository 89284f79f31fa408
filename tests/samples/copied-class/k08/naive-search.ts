export function naiveSearch(text: string, pattern: string): number[] {
    const res: number[] = [];
    for (let i = 0; i <= text.length - pattern.length; i++) {
        let j;
        for (j = 0; j < pattern.length; j++) {
            if (text[i + j] !== pattern[j]) break;
        }
        if (j === pattern.length) res.push(i);
    }
    return res;
}
