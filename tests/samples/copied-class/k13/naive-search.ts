export function naiveSearch(text: string, pattern: string): number[] {
   let i: number, j: number;
   let n = text.length;
   let m = pattern.length;
   let ris: number[] = [];
   let cnt = 0;

   for (i = 0; i <= n-m; i++) {
      for (j = 0; j < m && text[i+j] == pattern[j]; j++);
      if (j >= m)
         ris[cnt++] = i; /* trovato */
   }
   return ris;
}
