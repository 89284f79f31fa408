// função de falha
function montaFalha(padrao: string) {
  const falha: number[] = [0];
  let i = 1;
  let j = 0;

  while (i < padrao.length) {
    if (padrao[i] == padrao[j]) {
      falha[i] = j + 1;
      i++;
      j++;
    } else if (j > 0) {
      j = falha[j - 1];
    } else {
      falha[i] = 0;
      i++;
    }
  }

  return falha;
}

export function kmp(text: string, pattern: string): number[] {
  const ocorrencias: number[] = [];
  const n = text.length;
  const m = pattern.length;
  const falha = montaFalha(pattern);

  let i = 0; // texto
  let j = 0; // padrão
  while (i < n) {
    if (text[i] == pattern[j]) {
      if (j == m - 1) {
        ocorrencias.push(i - j);
        j = falha[j];
      } else j++;
      i++;
    } else if (j > 0) j = falha[j - 1];
    else i++;
  }

  return ocorrencias;
}
