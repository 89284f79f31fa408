function longest_border(word: string): number {
    for (let size = word.length - 1; size > 0; size--) {
        if (word.slice(0, size) === word.slice(-size)) {
            return size
        }
    }
    return 0
}

export function kmp(text: string, pattern: string): number[] {
    // slow, but the table is for free according to the task
    let fail_table = Array.from(pattern).map((_, idx) => longest_border(pattern.slice(0, idx + 1)))

    let found_at: number[] = []
    let n_matched = 0
    for (let [idx, char] of Array.from(text).entries()) {
        while (n_matched > 0 && char !== pattern[n_matched]) {
            n_matched = fail_table[n_matched - 1]
        }
        if (char === pattern[n_matched]) {
            n_matched += 1
        }
        if (n_matched === pattern.length) {
            found_at.push(idx + 1 - n_matched)
            n_matched = fail_table[n_matched - 1]
        }
    }
    return found_at
}
