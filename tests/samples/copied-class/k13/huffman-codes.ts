const DIM = 256;

type Nodo = { car: number, f: number, sx: Nodo | null, dx: Nodo | null };

function estraiMin(v: Nodo[]): Nodo {
   let i: number, imin = 0;

   for (i = 1; i < v.length; i++)
      if (v[i].f < v[imin].f)
         imin = i;
   let tmp = v[imin];
   v[imin] = v[v.length-1];
   v.length--;
   return tmp;
}

function visita(r: Nodo, cod: string, ris: Map<string, string>): void {
   if (r.sx == null || r.dx == null) { /* foglia */
      ris.set(String.fromCharCode(r.car), cod);
      return;
   }
   visita(r.sx, cod+"0", ris);
   visita(r.dx, cod+"1", ris);
}

export function huffmanCodes(text: string): Map<string, string> {
   let i: number, n = 0;
   let occ = new Array(DIM);
   let v: Nodo[] = [];
   let ris = new Map<string, string>();

   for (i = 0; i < DIM; i++)
      occ[i] = 0;
   for (i = 0; i < text.length; i++)
      occ[text.charCodeAt(i)]++;
   for (i = 0; i < DIM; i++)
      if (occ[i] > 0)
         v[n++] = { car: i, f: occ[i], sx: null, dx: null };

   for (i = 1; i < n; i++) {
      let x = estraiMin(v);
      let y = estraiMin(v);
      v.push({ car: -1, f: x.f+y.f, sx: x, dx: y });
   }
   if (n > 0)
      visita(v[0], n == 1 ? "0" : "", ris);
   return ris;
}
