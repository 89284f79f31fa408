function make_fail_list(pattern: string) {
    let fail_list = [0]
    let prev = 0
    for (let ch of pattern.slice(1)) {
        while (prev && ch !== pattern[prev]) {
            prev = fail_list[prev - 1]
        }
        if (ch === pattern[prev]) {
            prev += 1
        }
        fail_list.push(prev)
    }
    return fail_list
}

export function kmp(text: string, pattern: string): number[] {
    let found_at: number[] = []
    let fail_list = make_fail_list(pattern)
    let num_matched = 0
    // enumerate()
    for (let [idx, ch] of text.split("").entries()) {
        while (num_matched && ch !== pattern[num_matched]) {
            num_matched = fail_list[num_matched - 1]
        }
        if (ch === pattern[num_matched]) {
            num_matched += 1
        }
        if (num_matched === pattern.length) {
            found_at.push(idx - num_matched + 1)
            num_matched = fail_list.at(-1)!
        }
    }
    return found_at
}
