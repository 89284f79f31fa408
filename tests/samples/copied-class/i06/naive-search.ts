export function naiveSearch(text: string, pattern: string): number[] {
    const matches: number[] = [];

    for (let i = 0; i <= text.length - pattern.length; i++) {
        let match = true;

        for (let j = 0; j < pattern.length; j++) {
            if (text[i + j] !== pattern[j]) {
                match = false;
                break;
            }
        }

        if (match) matches.push(i);
    }

    return matches;
}
