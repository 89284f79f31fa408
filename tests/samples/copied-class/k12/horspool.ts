export function horspool(text: string, pattern: string): number[] {
    let len_p = pattern.length
    let shift_dict: Record<string, number> = {}
    // like enumerate() in python
    for (let [idx, char] of Array.from(pattern).entries()) {
        shift_dict[char] = Math.max(1, len_p - idx - 1)  // never 0, otherwise endless loop
    }

    let found_at: number[] = []
    let idx = 0
    while (idx + len_p <= text.length) {
        if (text.slice(idx, idx + len_p) === pattern) {
            found_at.push(idx)
        }
        let last_char = text[idx + len_p - 1]
        idx += last_char in shift_dict ? shift_dict[last_char] : len_p
    }
    return found_at
}
