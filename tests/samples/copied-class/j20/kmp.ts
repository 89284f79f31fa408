// This took me ages. The thing that made it click: a border of a border is a border.
export function kmp(text: string, pattern: string): number[] {
    const hits: number[] = [];

    // border[x] = longest border of the first x characters (-1 means give up and move on)
    const border: number[] = [-1];
    for (let p = 0; p < pattern.length; p++) {
        let guess = border[p];
        while (guess !== -1 && pattern[guess] !== pattern[p]) guess = border[guess];
        border.push(guess + 1);
    }

    let soFar = 0;
    for (let t = 0; t < text.length; t++) {
        // Shrink until this character extends what we've got...
        while (soFar !== -1 && pattern[soFar] !== text[t]) soFar = border[soFar];
        // ...then extend it (-1 neatly becomes 0).
        soFar++;

        if (soFar === pattern.length) {
            hits.push(t - soFar + 1);
            soFar = border[soFar];
        }
    }
    return hits;
}
