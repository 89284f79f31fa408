type Huff =
  | { kind: "leaf"; weight: number; symbol: string }
  | { kind: "fork"; weight: number; l: Huff; r: Huff };

export function huffmanCodes(text: string): Map<string, string> {
  const tally = new Map<string, number>();
  for (const symbol of text) {
    tally.set(symbol, 1 + (tally.get(symbol) ?? 0));
  }
  if (tally.size < 2) {
    return new Map([...tally.keys()].map((symbol) => [symbol, "0"]));
  }

  const heap = new MinHeap();
  tally.forEach((weight, symbol) => heap.add({ kind: "leaf", weight, symbol }));
  while (heap.size > 1) {
    const l = heap.poll();
    const r = heap.poll();
    heap.add({ kind: "fork", weight: l.weight + r.weight, l, r });
  }
  return new Map(codewords(heap.poll(), ""));
}

function* codewords(tree: Huff, word: string): Generator<[string, string]> {
  switch (tree.kind) {
    case "leaf":
      yield [tree.symbol, word];
      break;
    case "fork":
      yield* codewords(tree.l, word + "0");
      yield* codewords(tree.r, word + "1");
  }
}

// overkill for 256 symbols, but I wanted to practice
class MinHeap {
  private readonly data: Huff[] = [];

  get size(): number {
    return this.data.length;
  }

  add(item: Huff): void {
    let hole = this.size;
    while (hole > 0 && this.data[(hole - 1) >> 1].weight > item.weight) {
      this.data[hole] = this.data[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    this.data[hole] = item;
  }

  poll(): Huff {
    const min = this.data[0];
    const item = this.data.pop()!;
    if (this.size === 0) {
      return min;
    }
    let hole = 0;
    for (let child = 1; child < this.size; child = 2 * hole + 1) {
      if (child + 1 < this.size && this.data[child + 1].weight < this.data[child].weight) {
        child++;
      }
      if (item.weight <= this.data[child].weight) {
        break;
      }
      this.data[hole] = this.data[child];
      hole = child;
    }
    this.data[hole] = item;
    return min;
  }
}
