// status: wrong-answer
// en: Where no border is suitable you give −1. This table has 0 there.
// fr: Quand aucun bord ne convient, vous donnez −1. Cette table y met 0.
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
    const wouldFailAgain = pattern[border] === pattern[i + 1];
    strong.push(wouldFailAgain ? (strong[border - 1] ?? -1) : border);
  }
  return strong;
}
