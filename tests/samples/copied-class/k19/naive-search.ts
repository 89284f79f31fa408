export function naiveSearch(text: string, pattern: string): number[] {
  const ocorrencias: number[] = [];
  const n = text.length;
  const m = pattern.length;

  // testa cada janela
  for (let i = 0; i <= n - m; i++) {
    let j = 0;
    while (j < m && text[i + j] == pattern[j]) j++;

    // chegou no fim do padrão, então casou
    if (j == m) ocorrencias.push(i);
  }

  return ocorrencias;
}
