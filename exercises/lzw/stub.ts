export function lzwEncode(text: string): number[] {
  throw new Error("TODO");
}

export function lzwDecode(codes: number[]): string {
  throw new Error("TODO");
}
