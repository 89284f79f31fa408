interface Item {
    size: number;
    symbol?: string;
    zero?: Item;
    one?: Item;
}

// one leaf per distinct letter
function makeLeaves(text: string): Item[] {
    const tally: { [ch: string]: number } = {};
    text.split("").forEach((ch) => {
        tally[ch] = ch in tally ? tally[ch] + 1 : 1;
    });
    return Object.keys(tally).map((ch) => ({ size: tally[ch], symbol: ch }));
}

// removes the lightest tree from the pool
function pullLightest(pool: Item[]): Item {
    const best = pool.reduce((a, b) => (b.size < a.size ? b : a));
    pool.splice(pool.indexOf(best), 1);
    return best;
}

export function huffmanCodes(text: string): Map<string, string> {
    const pool = makeLeaves(text);
    const table = new Map<string, string>();

    while (pool.length > 1) {
        const zero = pullLightest(pool);
        const one = pullLightest(pool);
        pool.push({ size: zero.size + one.size, zero, one });
    }

    // level by level; an empty pool gives an empty table
    const todo = pool.map((item) => ({ item, bits: "" }));
    for (const { item, bits } of todo) {
        if (item.symbol === undefined) {
            todo.push({ item: item.zero!, bits: bits + "0" });
            todo.push({ item: item.one!, bits: bits + "1" });
        } else {
            // a lone letter still needs one bit
            table.set(item.symbol, bits.padEnd(1, "0"));
        }
    }
    return table;
}
