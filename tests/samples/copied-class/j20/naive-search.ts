// Slide the needle along the haystack one place at a time.
// If the needle's longer than the haystack the loop simply doesn't run.
export function naiveSearch(text: string, pattern: string): number[] {
    const hits: number[] = [];

    function fits(offset: number, depth: number): boolean {
        if (depth === pattern.length) return true; // nothing left to disagree with
        return text[offset + depth] === pattern[depth] && fits(offset, depth + 1);
    }

    for (let offset = 0; offset + pattern.length <= text.length; offset++) {
        if (fits(offset, 0)) hits.push(offset);
    }
    return hits;
}
