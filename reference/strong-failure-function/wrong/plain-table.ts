// status: wrong-answer
// en: This is the plain failure function. A border followed by the same character as the prefix must be passed over.
// fr: C’est la fonction d’échec ordinaire. Un bord suivi du même caractère que le préfixe doit être écarté.
function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}

export function strongFailureFunction(pattern: string): number[] {
  const strong: number[] = [];
  for (const [i, border] of failureFunction(pattern).entries()) {
    strong.push(border);
  }
  return strong;
}
