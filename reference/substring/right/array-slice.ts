export const subString = (text: string, start: number, length: number): string =>
  text.split("").slice(start, start + length).join("");
