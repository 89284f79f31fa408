export function naiveSearch(text: string, pattern: string): number[] {
    let found_at: number[] = []
    let pat_len = pattern.length
    for (let i = 0; i < text.length - pat_len + 1; i += 1) {
        if (text.slice(i, i + pat_len) === pattern) {
            found_at.push(i)
        }
    }
    return found_at
}
