// bad character table, the last letter is left out
function makeJumps(needle: string[]): { [ch: string]: number } {
    const jumps: { [ch: string]: number } = {};
    needle.slice(0, -1).forEach((ch, k) => {
        jumps[ch] = needle.length - (k + 1);
    });
    return jumps;
}

// right to left, gives -1 when everything matched
function firstMismatch(hay: string[], needle: string[], offset: number): number {
    for (let k = needle.length - 1; k >= 0; k--) {
        if (hay[offset + k] !== needle[k]) {
            return k;
        }
    }
    return -1;
}

export function horspool(text: string, pattern: string): number[] {
    const hay = text.split("");
    const needle = pattern.split("");
    const jumps = makeJumps(needle);
    const found: number[] = [];
    let offset = 0;

    while (hay.length - offset >= needle.length) {
        const under = hay[offset + needle.length - 1];
        const bad = firstMismatch(hay, needle, offset);
        if (bad < 0) {
            found.push(offset);
        }
        // unknown letter = skip the whole window
        offset += under in jumps ? jumps[under] : needle.length;
    }
    return found;
}
