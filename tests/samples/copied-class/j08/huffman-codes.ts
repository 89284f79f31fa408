export function huffmanCodes(text: string): Map<string, string> {
    let counter: Record<string, number> = {}
    for (let ch of text) {
        if (!(ch in counter)) {
            counter[ch] = 0
        }
        counter[ch] += 1
    }

    // (count, char) or (count, left, right)
    let tuple_list: any[] = Object.keys(counter).map(ch => [counter[ch], ch])
    let code_dict = new Map<string, string>()
    if (tuple_list.length === 0) {
        return code_dict
    }
    if (tuple_list.length === 1) {
        return code_dict.set(text[0], "0")
    }

    while (tuple_list.length > 1) {
        tuple_list.sort()
        let [lo, hi] = tuple_list
        tuple_list = tuple_list.slice(2)
        tuple_list.push([lo[0] + hi[0], lo, hi])
    }

    function walk_tree(tup: any[], so_far: string) {
        if (tup.length === 2) {
            code_dict.set(tup[1], so_far)
        } else {
            walk_tree(tup[1], so_far + "0")
            walk_tree(tup[2], so_far + "1")
        }
    }
    walk_tree(tuple_list[0], "")
    return code_dict
}
