/**
 * Consumes a text one character at a time.
 */
class KmpMatcher {
    private readonly pattern: string;
    private readonly failure: Array<number>;
    private state: number = 0;

    public constructor(pattern: string) {
        this.pattern = pattern;
        this.failure = [0];
        for (let index = 1; index < pattern.length; index++) {
            let candidate = this.failure[index - 1];
            while (candidate > 0 && pattern.charAt(candidate) !== pattern.charAt(index)) {
                candidate = this.failure[candidate - 1];
            }
            this.failure.push(pattern.charAt(candidate) === pattern.charAt(index) ? candidate + 1 : 0);
        }
    }

    /**
     * @returns true if an occurrence ends with this character
     */
    public accept(character: string): boolean {
        while (this.state > 0 && this.pattern.charAt(this.state) !== character) {
            this.state = this.failure[this.state - 1];
        }
        if (this.pattern.charAt(this.state) === character) {
            this.state++;
        }
        if (this.state < this.pattern.length) {
            return false;
        }
        this.state = this.failure[this.state - 1];
        return true;
    }
}

export function kmp(text: string, pattern: string): number[] {
    const occurrences: Array<number> = [];
    const matcher = new KmpMatcher(pattern);
    for (let index = 0; index < text.length; index++) {
        if (matcher.accept(text.charAt(index))) {
            occurrences.push(index - pattern.length + 1);
        }
    }
    return occurrences;
}
