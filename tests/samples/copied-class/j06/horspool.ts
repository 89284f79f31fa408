/**
 * Stores the bad character shifts of a pattern.
 */
class BadCharacterTable {
    private readonly shifts: Map<string, number> = new Map();
    private readonly defaultShift: number;

    public constructor(pattern: string) {
        this.defaultShift = pattern.length;
        for (let k = 0; k < pattern.length - 1; k++) {
            this.shifts.set(pattern.charAt(k), pattern.length - k - 1);
        }
    }

    public getShift(character: string): number {
        const shift = this.shifts.get(character);
        return shift === undefined ? this.defaultShift : shift;
    }
}

/**
 * Finds all occurrences of a pattern using Horspool's algorithm.
 * @param text the text to be searched
 * @param pattern the pattern to look for
 * @returns list of starting indices
 */
export function horspool(text: string, pattern: string): number[] {
    const occurrences: Array<number> = [];
    const table = new BadCharacterTable(pattern);
    let index = 0;
    while (index + pattern.length <= text.length) {
        if (isMatchAt(text, pattern, index)) {
            occurrences.push(index);
        }
        index += table.getShift(text.charAt(index + pattern.length - 1));
    }
    return occurrences;
}

/**
 * Checks whether the pattern occurs at the given index (right to left).
 */
function isMatchAt(text: string, pattern: string, index: number): boolean {
    for (let k = pattern.length - 1; k >= 0; k--) {
        if (text.charAt(index + k) !== pattern.charAt(k)) {
            return false;
        }
    }
    return true;
}
