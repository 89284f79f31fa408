class Matcher {
  private readonly next = [-1];
  private state = 0;

  constructor(private readonly codes: Uint8Array) {
    codes.forEach((code, i) => this.next.push(this.advance(this.next[i], code)));
  }

  private advance(state: number, code: number): number {
    while (state >= 0 && this.codes[state] !== code) state = this.next[state];
    return state + 1;
  }

  feed(code: number): boolean {
    this.state = this.advance(this.state, code);
    return this.state === this.codes.length;
  }
}

export default function kmp(text: string, pattern: string): number[] {
  const matcher = new Matcher(Uint8Array.from(pattern, (c) => c.charCodeAt(0)));
  const positions: number[] = [];
  for (let i = 0; i < text.length; i++) if (matcher.feed(text.charCodeAt(i))) positions.push(i + 1 - pattern.length);
  return positions;
}
