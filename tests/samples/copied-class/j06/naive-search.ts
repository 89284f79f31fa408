/**
 * Finds all occurrences of a pattern using brute force.
 * @param text the text to be searched
 * @param pattern the pattern to look for
 * @returns list of starting indices
 */
export function naiveSearch(text: string, pattern: string): number[] {
    const occurrences: Array<number> = [];
    for (let index = 0; index + pattern.length <= text.length; index++) {
        if (isMatchAt(text, pattern, index)) {
            occurrences.push(index);
        }
    }
    return occurrences;
}

/**
 * Checks whether the pattern occurs at the given index.
 */
function isMatchAt(text: string, pattern: string, index: number): boolean {
    for (let k = 0; k < pattern.length; k++) {
        if (text.charAt(index + k) !== pattern.charAt(k)) {
            return false;
        }
    }
    return true;
}
