export function subString(text: string, start: number, length: number): string {
  const end = Math.min(start + length, text.length);
  let piece = "";
  for (let i = start; i < end; i++) piece += text[i];
  return piece;
}
