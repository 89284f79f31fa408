export default function occurCheck(text: string, pattern: string, position: number): boolean {
  let window = "";
  for (let i = position; i < text.length && window.length < pattern.length; i++) window += text[i];
  return window === pattern;
}
