function initNext(p: string, m: number, next: number[]): void {
   let i = 0, j = -1;

   next[0] = -1;
   while (i < m) {
      while (j > -1 && p[i] != p[j])
         j = next[j];
      i++; j++;
      if (i < m && p[i] == p[j])
         next[i] = next[j]; /* tabella forte */
      else
         next[i] = j;
   }
}

export function kmp(text: string, pattern: string): number[] {
   let i: number, j: number;
   let n = text.length;
   let m = pattern.length;
   let next = new Array(m+1);
   let ris: number[] = [];
   let cnt = 0;

   initNext(pattern, m, next);
   for (i = 0, j = 0; i < n; i++) {
      while (j > -1 && text[i] != pattern[j])
         j = next[j];
      if (++j == m) {
         ris[cnt++] = i-m+1;
         j = next[m];
      }
   }
   return ris;
}
