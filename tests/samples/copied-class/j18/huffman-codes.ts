/* Huffman
   approach - keep list always sorted by insertion, then level order traversal for codes */
interface Item {
    sym: string;
    wt: number;
    zero: Item | null;
    one: Item | null;
}

function addInOrder(list: Item[], item: Item): void {
    let k = list.length;
    while (k > 0 && list[k - 1].wt < item.wt) {
        list[k] = list[k - 1];
        k--;
    }
    list[k] = item; // lightest stays at the end
}

function countChars(text: string): Map<string, number> {
    const tally = new Map<string, number>();
    for (let k = 0; k < text.length; k++) {
        const old = tally.get(text[k]);
        tally.set(text[k], old === undefined ? 1 : old + 1);
    }
    return tally;
}

export function huffmanCodes(text: string): Map<string, string> {
    const codeBook = new Map<string, string>();
    const list: Item[] = [];
    countChars(text).forEach((wt, sym) => {
        addInOrder(list, { sym: sym, wt: wt, zero: null, one: null });
    });

    if (list.length < 2) {
        list.forEach((item) => codeBook.set(item.sym, "0"));
        return codeBook;
    }

    do {
        const small = list.pop() as Item;
        const big = list.pop() as Item;
        addInOrder(list, { sym: "", wt: small.wt + big.wt, zero: big, one: small });
    } while (list.length > 1);

    const pending = [{ item: list[0], bits: "" }];
    for (let front = 0; front < pending.length; front++) {
        const { item, bits } = pending[front];
        if (item.zero !== null && item.one !== null) {
            pending.push({ item: item.zero, bits: bits + "0" });
            pending.push({ item: item.one, bits: bits + "1" });
        } else {
            codeBook.set(item.sym, bits);
        }
    }
    return codeBook;
}
