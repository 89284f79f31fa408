// Same idea as the naive one, but we leap rather than shuffle.
export function horspool(text: string, pattern: string): number[] {
    const hits: number[] = [];
    const len = pattern.length;

    // One byte per character code, initialised to the full leap.
    const leap = new Uint8Array(256);
    leap.fill(len);
    for (let p = 0; p < len - 1; p++) {
        leap[pattern.charCodeAt(p)] = len - 1 - p;
    }

    function fits(offset: number, depth: number): boolean {
        if (depth < 0) return true;
        return text[offset + depth] === pattern[depth] && fits(offset, depth - 1);
    }

    let offset = 0;
    while (offset + len <= text.length) {
        if (fits(offset, len - 1)) hits.push(offset);
        // NB it's the character under the END of the window, not the one that failed
        offset += leap[text.charCodeAt(offset + len - 1)];
    }
    return hits;
}
