abstract class HuffmanTree {
    public abstract getWeight(): number;
    public abstract collect(prefix: string, table: Map<string, string>): void;
}

class Leaf extends HuffmanTree {
    private readonly symbol: string;
    private count: number = 0;

    public constructor(symbol: string) {
        super();
        this.symbol = symbol;
    }

    public increment(): void {
        this.count++;
    }

    public getWeight(): number {
        return this.count;
    }

    public collect(prefix: string, table: Map<string, string>): void {
        table.set(this.symbol, prefix.length > 0 ? prefix : "0");
    }
}

class Branch extends HuffmanTree {
    private readonly left: HuffmanTree;
    private readonly right: HuffmanTree;

    public constructor(left: HuffmanTree, right: HuffmanTree) {
        super();
        this.left = left;
        this.right = right;
    }

    public getWeight(): number {
        return this.left.getWeight() + this.right.getWeight();
    }

    public collect(prefix: string, table: Map<string, string>): void {
        this.left.collect(prefix + "0", table);
        this.right.collect(prefix + "1", table);
    }
}

/**
 * Builds an optimal prefix code.
 * @param text the text to be encoded
 * @returns map from character to code word
 */
export function huffmanCodes(text: string): Map<string, string> {
    const leaves = new Map<string, Leaf>();
    for (const character of text) {
        if (!leaves.has(character)) {
            leaves.set(character, new Leaf(character));
        }
        leaves.get(character)!.increment();
    }

    const forest: Array<HuffmanTree> = Array.from(leaves.values());
    while (forest.length >= 2) {
        forest.sort((first, second) => first.getWeight() - second.getWeight());
        forest.splice(0, 2, new Branch(forest[0], forest[1]));
    }

    const table = new Map<string, string>();
    if (forest.length !== 0) {
        forest[0].collect("", table);
    }
    return table;
}
