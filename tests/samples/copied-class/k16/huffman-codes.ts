type Entry = { amount: number; sign?: string; a?: Entry; b?: Entry };

// after sorting, same chars stand next to each other
function makeLeafs(text: string) {
    const leafs: Entry[] = [];
    for (const ch of Array.from(text).sort()) {
        const top = leafs[leafs.length - 1];
        if (top && top.sign == ch) top.amount++;
        else leafs.push({ amount: 1, sign: ch });
    }
    return leafs;
}

function makeTree(pool: Entry[]) {
    while (pool.length > 1) {
        pool.sort((e1, e2) => e1.amount - e2.amount);
        const joined = { amount: pool[0].amount + pool[1].amount, a: pool[0], b: pool[1] };
        pool.splice(0, 2, joined);
    }
    return pool[0];
}

export function huffmanCodes(text: string): Map<string, string> {
    const codeMap = new Map<string, string>();
    if (text == "") return codeMap;

    const root = makeTree(makeLeafs(text));
    // Breitensuche. If the root is already a leaf it needs one bit anyway
    const todo = [{ entry: root, bits: root.a ? "" : "0" }];
    for (let t = 0; t < todo.length; t++) {
        const cur = todo[t];
        if (cur.entry.a && cur.entry.b) {
            todo.push({ entry: cur.entry.a, bits: cur.bits + "0" });
            todo.push({ entry: cur.entry.b, bits: cur.bits + "1" });
        } else {
            codeMap.set(cur.entry.sign!, cur.bits);
        }
    }
    return codeMap;
}
