// how many letters match once we have read ch
function advance(needle: string[], borders: number[], matched: number, ch: string): number {
    while (needle[matched] !== ch) {
        if (matched === 0) {
            return 0;
        }
        matched = borders[matched - 1];
    }
    return matched + 1;
}

// failure function: the pattern searched in itself
function makeBorders(needle: string[]): number[] {
    const borders = needle.map(() => 0);
    for (let k = 1; k < needle.length; k++) {
        borders[k] = advance(needle, borders, borders[k - 1], needle[k]);
    }
    return borders;
}

export function kmp(text: string, pattern: string): number[] {
    const hay = text.split("");
    const needle = pattern.split("");
    const borders = makeBorders(needle);
    const found: number[] = [];
    let matched = 0;

    hay.forEach((ch, at) => {
        matched = advance(needle, borders, matched, ch);
        if (matched >= needle.length) {
            found.push(at - (needle.length - 1));
            // keep the border for overlaps
            matched = borders[borders.length - 1];
        }
    });
    return found;
}
