const codeOf = (character: string): number => character.charCodeAt(0);
const codes = (s: string): number[] => s.split("").map(codeOf);

export const occurCheck = (text: string, pattern: string, position: number): boolean => {
  const window = codes(text).filter((_, i) => i >= position && i < position + pattern.length);
  return codes(pattern).map((code, j) => code === window[j]).every((same) => same);
};
