interface Arbol {
  letra: string;
  peso: number;
  hijos: Arbol[];
}

function contar(text: string): Map<string, number> {
  const veces = new Map<string, number>();
  for (let k = 0; k < text.length; k++) {
    const antes = veces.get(text[k]);
    if (antes === undefined) {
      veces.set(text[k], 1);
    } else {
      veces.set(text[k], antes + 1);
    }
  }
  return veces;
}

// the list is always ordered from less to more weight
function insertarOrdenado(lista: Arbol[], nuevo: Arbol): void {
  let pos = 0;
  while (pos < lista.length && lista[pos].peso < nuevo.peso) {
    pos++;
  }
  lista.splice(pos, 0, nuevo);
}

function recorrer(arbol: Arbol, camino: string, solucion: Map<string, string>): void {
  if (arbol.hijos.length === 0) {
    solucion.set(arbol.letra, camino);
  } else {
    recorrer(arbol.hijos[0], camino + "0", solucion);
    recorrer(arbol.hijos[1], camino + "1", solucion);
  }
}

export function huffmanCodes(text: string): Map<string, string> {
  const solucion = new Map<string, string>();
  const lista: Arbol[] = [];
  contar(text).forEach((peso, letra) => {
    insertarOrdenado(lista, { letra: letra, peso: peso, hijos: [] });
  });
  if (lista.length === 1) {
    solucion.set(lista[0].letra, "1");
  } else if (lista.length > 1) {
    while (lista.length !== 1) {
      const pareja = lista.splice(0, 2);
      const suma = pareja[0].peso + pareja[1].peso;
      insertarOrdenado(lista, { letra: "", peso: suma, hijos: pareja });
    }
    recorrer(lista[0], "", solucion);
  }
  return solucion;
}
