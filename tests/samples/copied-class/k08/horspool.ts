function shiftTable(pattern: string): Map<string, number> {
    const table = new Map<string, number>();
    for (let i = 0; i < pattern.length - 1; i++) {
        table.set(pattern[i], pattern.length - 1 - i);
    }
    return table;
}

export function horspool(text: string, pattern: string): number[] {
    const res: number[] = [];
    const table = shiftTable(pattern);
    const m = pattern.length;
    let i = 0;
    while (i <= text.length - m) {
        let j = m - 1;
        while (j >= 0 && pattern[j] === text[i + j]) j--;
        if (j === -1) res.push(i);
        i += table.get(text[i + m - 1]) || m;
    }
    return res;
}
