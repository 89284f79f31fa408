// true when the two arrays line up at this offset
function linesUp(hay: string[], needle: string[], offset: number): boolean {
    return needle.every((ch, k) => hay[offset + k] === ch);
}

export function naiveSearch(text: string, pattern: string): number[] {
    // convert once, not at every window
    const hay = text.split("");
    const needle = pattern.split("");
    const found: number[] = [];

    for (let offset = 0; hay.length - offset >= needle.length; offset++) {
        if (linesUp(hay, needle, offset)) {
            found.push(offset);
        }
    }
    return found;
}
