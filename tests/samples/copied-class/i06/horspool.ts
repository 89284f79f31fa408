function buildShiftTable(pattern: string): Record<string, number> {
    const table: Record<string, number> = {};

    for (let i = 0; i < pattern.length - 1; i++) {
        table[pattern[i]] = pattern.length - 1 - i;
    }

    return table;
}

export function horspool(text: string, pattern: string): number[] {
    const matches: number[] = [];
    const table = buildShiftTable(pattern);
    const m = pattern.length;

    let i = m - 1;
    while (i < text.length) {
        let k = 0;
        while (k < m && pattern[m - 1 - k] === text[i - k]) k++;

        if (k === m) matches.push(i - m + 1);

        i += table[text[i]] || m;
    }

    return matches;
}
