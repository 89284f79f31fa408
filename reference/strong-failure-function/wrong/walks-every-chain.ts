// status: over-budget
// en: For each entry you walk down the whole chain of borders. An earlier entry of the strong table already holds where that walk ends.
// fr: Pour chaque case, vous redescendez toute la chaîne des bords. Une case précédente de la table forte dit déjà où mène cette descente.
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
  const plain = failureFunction(pattern);
  return plain.map((border, i) => {
    while (border > 0 && pattern[border] === pattern[i + 1]) border = plain[border - 1];
    return border;
  });
}
