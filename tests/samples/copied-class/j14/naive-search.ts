export function naiveSearch(text: string, pattern: string): number[] {
   let list1 : number[] = [] ;
   let p1 = 0 ;   // text pointer
   let p2 = 0 ;   // pattern pointer
   while (p1 < text.length) {
      if (text[p1] == pattern[p2]) {
         p1++ ;
         p2++ ;
         if (p2 == pattern.length) {
            list1.push(p1 - p2) ;
            p2 = 0 ;
         }
      }
      else {
         p1 = p1 - p2 + 1 ;   // backtrack
         p2 = 0 ;
      }
   }
   return list1 ;
}
