export function huffmanCodes(text: string): Map<string, string> {
  throw new Error("TODO");
}
