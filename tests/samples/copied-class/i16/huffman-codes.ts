interface Tree {
  getWeight(): number;
  collect(prefix: string, codes: Map<string, string>): void;
}

class Leaf implements Tree {
  private readonly character: string;
  private readonly count: number;

  public constructor(character: string, count: number) {
    this.character = character;
    this.count = count;
  }

  public getWeight(): number {
    return this.count;
  }

  public collect(prefix: string, codes: Map<string, string>): void {
    codes.set(this.character, prefix.length > 0 ? prefix : "0");
  }
}

class Fork implements Tree {
  private readonly left: Tree;
  private readonly right: Tree;

  public constructor(left: Tree, right: Tree) {
    this.left = left;
    this.right = right;
  }

  public getWeight(): number {
    return this.left.getWeight() + this.right.getWeight();
  }

  public collect(prefix: string, codes: Map<string, string>): void {
    this.left.collect(`${prefix}0`, codes);
    this.right.collect(`${prefix}1`, codes);
  }
}

class PriorityQueue {
  private readonly trees: Tree[] = [];

  public add(tree: Tree): void {
    this.trees.push(tree);
    this.trees.sort((a, b) => a.getWeight() - b.getWeight());
  }

  public poll(): Tree {
    const tree = this.trees.shift();
    if (tree === undefined) {
      throw new Error("Queue is empty");
    }
    return tree;
  }

  public size(): number {
    return this.trees.length;
  }
}

export function huffmanCodes(text: string): Map<string, string> {
  const frequencies = new Map<string, number>();
  for (const character of text) {
    frequencies.set(character, (frequencies.get(character) ?? 0) + 1);
  }
  const queue = new PriorityQueue();
  frequencies.forEach((count, character) => queue.add(new Leaf(character, count)));
  while (queue.size() > 1) {
    queue.add(new Fork(queue.poll(), queue.poll()));
  }
  const codes = new Map<string, string>();
  queue.poll().collect("", codes);
  return codes;
}
