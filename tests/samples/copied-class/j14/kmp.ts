export function kmp(text: string, pattern: string): number[] {
   let list1 : number[] = [] ;
   let lps : number[] = [0] ;
   let c = 0 ;
   for (let a = 1 ; a < pattern.length ; a++) {
      if (pattern[a] == pattern[c]) {
         c++ ;
      }
      else {
         c = 0 ;
      }
      lps.push(c) ;
   }

   let p1 = 0 ;   // text pointer
   let p2 = 0 ;   // pattern pointer
   while (p1 < text.length) {
      if (text[p1] == pattern[p2]) {
         p1++ ;
         p2++ ;
         if (p2 == pattern.length) {
            list1.push(p1 - p2) ;
            p2 = lps[p2 - 1] ;
         }
      }
      else if (p2 == 0) {
         p1++ ;
      }
      else {
         p2 = lps[p2 - 1] ;   // no backtrack here
      }
   }
   return list1 ;
}
