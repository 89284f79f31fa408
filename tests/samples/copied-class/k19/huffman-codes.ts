class No {
  simbolo: string;
  peso: number;
  esq?: No;
  dir?: No;

  constructor(simbolo: string, peso: number) {
    this.simbolo = simbolo;
    this.peso = peso;
  }
}

export function huffmanCodes(text: string): Map<string, string> {
  const codigos = new Map<string, string>();
  if (text == "") return codigos;

  // conta as frequências
  const freq = new Map<string, number>();
  for (let i = 0; i < text.length; i++) {
    if (freq.has(text[i])) freq.set(text[i], freq.get(text[i])! + 1);
    else freq.set(text[i], 1);
  }

  // fila de prioridade
  const fila: No[] = [];
  freq.forEach((f, s) => fila.push(new No(s, f)));
  fila.sort((a, b) => a.peso - b.peso);

  // junta os dois menores
  while (fila.length > 1) {
    const pai = new No("", fila[0].peso + fila[1].peso);
    pai.esq = fila.shift();
    pai.dir = fila.shift();
    fila.push(pai);
  }

  const percorre = (no: No, cod: string) => {
    if (no.esq && no.dir) {
      percorre(no.esq, cod + "0");
      percorre(no.dir, cod + "1");
    } else codigos.set(no.simbolo, cod);
  };
  percorre(fila[0], freq.size == 1 ? "0" : "");

  return codigos;
}
