function calcularBordes(pattern: string): number[] {
  const bordes: number[] = [0];
  for (let k = 1; k < pattern.length; k++) {
    let candidato = bordes[k - 1];
    let terminado = false;
    while (!terminado) {
      if (pattern[k] === pattern[candidato]) {
        candidato++;
        terminado = true;
      } else if (candidato === 0) {
        terminado = true;
      } else {
        candidato = bordes[candidato - 1];
      }
    }
    bordes.push(candidato);
  }
  return bordes;
}

export function kmp(text: string, pattern: string): number[] {
  const solucion: number[] = [];
  const bordes = calcularBordes(pattern);
  let aciertos = 0;
  let pos = 0;
  while (pos < text.length) {
    if (text[pos] === pattern[aciertos]) {
      aciertos++;
      pos++;
    } else if (aciertos === 0) {
      pos++;
    } else {
      // pos does not advance, we try the same letter other time
      aciertos = bordes[aciertos - 1];
    }
    if (aciertos === pattern.length) {
      solucion.push(pos - aciertos);
      aciertos = bordes[aciertos - 1];
    }
  }
  return solucion;
}
