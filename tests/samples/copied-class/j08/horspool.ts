function make_dict(pattern: string) {
    let shift_dict: Record<string, number> = {}
    for (let [idx, ch] of pattern.split("").entries()) {
        // max so it never gets stuck
        shift_dict[ch] = Math.max(1, pattern.length - idx - 1)
    }
    return shift_dict
}

export function horspool(text: string, pattern: string): number[] {
    let found_at: number[] = []
    let shift_dict = make_dict(pattern)
    let pat_len = pattern.length
    let end = pat_len
    while (end <= text.length) {
        if (text.slice(end - pat_len, end) === pattern) {
            found_at.push(end - pat_len)
        }
        let last_ch = text[end - 1]
        end += last_ch in shift_dict ? shift_dict[last_ch] : pat_len
    }
    return found_at
}
