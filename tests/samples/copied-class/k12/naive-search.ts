export function naiveSearch(text: string, pattern: string): number[] {
    let found_at: number[] = []
    for (let idx = 0; idx < text.length - pattern.length + 1; idx++) {
        if (text.slice(idx, idx + pattern.length) === pattern) {
            found_at.push(idx)
        }
    }
    return found_at
}
