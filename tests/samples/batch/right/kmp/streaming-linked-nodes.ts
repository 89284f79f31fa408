// Over-engineered: a streaming matcher over linked nodes with private fields and listeners, fed in chunks.
class Cell {
  forward: Cell | null = null;
  back: Cell | null = null;
  constructor(readonly expects: number | null) {}
}
class StreamMatcher {
  #root: Cell;
  #current: Cell;
  #consumed = 0;
  #listeners: ((end: number) => void)[] = [];
  constructor(pattern: string) {
    const cells = Array.from(pattern, (c) => new Cell(c.charCodeAt(0)));
    cells.push(new Cell(null));
    this.#root = this.#current = cells[0];
    for (let i = 1; i < cells.length; i++) {
      const before = cells[i - 1];
      before.forward = cells[i];
      cells[i].back = this.#advance(before.back, before.expects!);
    }
  }
  #advance(from: Cell | null, code: number): Cell {
    for (let cell = from; cell; cell = cell.back) if (cell.forward && cell.expects === code) return cell.forward;
    return this.#root;
  }
  onMatch(listener: (end: number) => void): this {
    this.#listeners.push(listener);
    return this;
  }
  write(chunk: string): void {
    for (let k = 0; k < chunk.length; k++) {
      this.#current = this.#advance(this.#current, chunk.charCodeAt(k));
      this.#consumed++;
      if (!this.#current.forward) this.#listeners.forEach((l) => l(this.#consumed));
    }
  }
}
export function kmp(text: string, pattern: string): number[] {
  const CHUNK = 64;
  const starts: number[] = [];
  const matcher = new StreamMatcher(pattern).onMatch((end) => starts.push(end - pattern.length));
  for (let at = 0; at < text.length; at += CHUNK) matcher.write(text.slice(at, at + CHUNK));
  return starts;
}
