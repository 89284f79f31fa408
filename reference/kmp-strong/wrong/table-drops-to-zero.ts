// status: wrong-answer
// en: Your table gives 0 as soon as the longest border is unsuitable, so occurrences that start at a shorter border are missed.
// fr: Votre table donne 0 dès que le plus long bord ne convient pas : les occurrences qui partent d’un bord plus court sont manquées.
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

function strongFailureFunction(pattern: string): number[] {
  const strong: number[] = [];
  for (const [i, border] of failureFunction(pattern).entries()) {
    const wouldFailAgain = border > 0 && pattern[border] === pattern[i + 1];
    strong.push(wouldFailAgain ? 0 : border);
  }
  return strong;
}

export function kmpStrong(text: string, pattern: string): number[] {
  const failure = strongFailureFunction(pattern);
  const positions: number[] = [];
  let matched = 0;
  for (let i = 0; i < text.length; i++) {
    while (matched > 0 && pattern[matched] !== text[i]) matched = failure[matched - 1];
    if (pattern[matched] === text[i]) matched++;
    if (matched === pattern.length) {
      positions.push(i - matched + 1);
      matched = failure[matched - 1];
    }
  }
  return positions;
}
