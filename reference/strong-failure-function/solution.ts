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
    const wouldFailAgain = border > 0 && pattern[border] === pattern[i + 1];
    strong.push(wouldFailAgain ? strong[border - 1] : border);
  }
  return strong;
}
