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

export function borders(s: string): number[] {
  const failure = failureFunction(s);
  const lengths: number[] = [];
  for (let length = s.length; length > 0; length = failure[length - 1]) lengths.push(failure[length - 1]);
  return lengths;
}
