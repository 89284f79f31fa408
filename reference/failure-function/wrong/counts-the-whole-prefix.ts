// status: wrong-answer
// en: You count a prefix as its own border. A proper border is strictly shorter, so entry 0 is always 0.
// fr: Vous comptez un préfixe comme son propre bord. Un bord propre est strictement plus court : la case 0 vaut donc toujours 0.
export function failureFunction(pattern: string): number[] {
  const failure: number[] = [];
  let border = 0;
  for (let i = 0; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}
