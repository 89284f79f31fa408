export function horspool(text: string, pattern: string): number[] {
  const ocorrencias: number[] = [];
  const n = text.length;
  const m = pattern.length;

  // pré-processamento
  const desloc: number[] = [];
  for (let c = 0; c < 256; c++) desloc[c] = m;
  for (let j = 1; j < m; j++) desloc[pattern.charCodeAt(j - 1)] = m - j;

  // pesquisa
  let i = m;
  while (i <= n) {
    let k = i;
    let j = m;
    while (j > 0 && text[k - 1] == pattern[j - 1]) {
      k--;
      j--;
    }

    if (j == 0) {
      ocorrencias.push(k);
      i += m; // pula o que já achou
    } else {
      i += desloc[text.charCodeAt(i - 1)];
    }
  }

  return ocorrencias;
}
