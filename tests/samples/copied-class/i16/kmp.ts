class Matcher {
  private readonly pattern: string;
  private readonly failure: number[] = [0];
  private state = 0;

  public constructor(pattern: string) {
    this.pattern = pattern;
    for (let i = 1; i < pattern.length; i++) {
      this.read(pattern.charAt(i));
      this.failure.push(this.state);
    }
    this.state = 0;
  }

  public read(character: string): void {
    while (this.state > 0 && (this.isComplete() || this.pattern.charAt(this.state) !== character)) {
      this.state = this.failure[this.state - 1];
    }
    if (this.pattern.charAt(this.state) === character) {
      this.state++;
    }
  }

  public isComplete(): boolean {
    return this.state === this.pattern.length;
  }
}

export function kmp(text: string, pattern: string): number[] {
  const matcher = new Matcher(pattern);
  const positions: number[] = [];
  for (let i = 0; i < text.length; i++) {
    matcher.read(text.charAt(i));
    if (matcher.isComplete()) {
      positions.push(i - pattern.length + 1);
    }
  }
  return positions;
}
