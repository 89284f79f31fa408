function crearTabla(pattern: string): number[] {
  const saltos: number[] = [];
  for (let c = 0; c <= 255; c++) {
    saltos.push(pattern.length);
  }
  for (let k = 0; k < pattern.length - 1; k++) {
    saltos[pattern.charCodeAt(k)] = pattern.length - 1 - k;
  }
  return saltos;
}

// returns the index where it fails, or -1 if all the window is equal
function buscarFallo(text: string, pattern: string, inicio: number): number {
  let fallo = -1;
  let k = pattern.length - 1;
  while (fallo === -1 && k >= 0) {
    if (text[inicio + k] !== pattern[k]) {
      fallo = k;
    }
    k--;
  }
  return fallo;
}

export function horspool(text: string, pattern: string): number[] {
  const solucion: number[] = [];
  const saltos = crearTabla(pattern);
  const m = pattern.length;
  let inicio = 0;
  while (inicio + m <= text.length) {
    const fallo = buscarFallo(text, pattern, inicio);
    if (fallo === -1) {
      solucion.push(inicio);
      inicio++;
    } else {
      // second rule of the statement
      const malo = text.charCodeAt(inicio + fallo);
      const yaVistos = m - 1 - fallo;
      inicio += Math.max(1, saltos[malo] - yaVistos);
    }
  }
  return solucion;
}
