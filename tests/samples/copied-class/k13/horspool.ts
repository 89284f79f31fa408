const DIM = 256;

export function horspool(text: string, pattern: string): number[] {
   let i: number, j: number, k: number;
   let n = text.length;
   let m = pattern.length;
   let salto = new Array(DIM);
   let ris: number[] = [];
   let cnt = 0;

   /* preelaborazione */
   for (i = 0; i < DIM; i++)
      salto[i] = m;
   for (i = 0; i < m-1; i++)
      salto[pattern.charCodeAt(i)] = m-i-1;

   /* ricerca */
   i = m-1;
   while (i < n) {
      for (j = m-1, k = i; j > 0 && text[k] == pattern[j]; j--, k--);
      if (j == 0)
         ris[cnt++] = k;
      i += salto[text.charCodeAt(i)];
   }
   return ris;
}
