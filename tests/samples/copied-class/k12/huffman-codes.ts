export function huffmanCodes(text: string): Map<string, string> {
    let counter: Record<string, number> = {}
    for (let char of text) {
        counter[char] = (counter[char] || 0) + 1
    }

    // tuples (count, chars), no heapq here so just sort
    let heap: [number, string][] = Object.entries(counter).map(([char, count]) => [count, char])
    if (heap.length === 1) {
        return new Map([[heap[0][1], "0"]])
    }

    let code_dict: Record<string, string> = {}
    while (heap.length > 1) {
        heap.sort()
        let [count_lo, chars_lo] = heap.shift()!
        let [count_hi, chars_hi] = heap.shift()!
        for (let char of chars_lo) {
            code_dict[char] = "0" + (code_dict[char] || "")
        }
        for (let char of chars_hi) {
            code_dict[char] = "1" + (code_dict[char] || "")
        }
        heap.push([count_lo + count_hi, chars_lo + chars_hi])
    }
    return new Map(Object.entries(code_dict))
}
