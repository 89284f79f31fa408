// compares the pattern with the window that begins in "inicio"
function coincide(text: string, pattern: string, inicio: number): boolean {
  let iguales = true;
  let k = 0;
  while (iguales && k < pattern.length) {
    if (text[inicio + k] !== pattern[k]) {
      iguales = false;
    }
    k++;
  }
  return iguales;
}

export function naiveSearch(text: string, pattern: string): number[] {
  const solucion: number[] = [];
  const numVentanas = text.length - pattern.length + 1;
  let inicio = 0;
  while (inicio < numVentanas) {
    if (coincide(text, pattern, inicio)) {
      solucion.push(inicio);
    }
    inicio++;
  }
  return solucion;
}
