let map1 = new Map<string, string>() ;

function preorder(node : any, str : string) {
   if (node.l == null) {
      map1.set(node.ch, str == "" ? "1" : str) ;
   }
   else {
      preorder(node.l, str + "0") ;
      preorder(node.r, str + "1") ;
   }
}

export function huffmanCodes(text: string): Map<string, string> {
   let list1 : any[] = [] ;
   for (let a = 0 ; a < 256 ; a++) {
      let c = 0 ;
      for (let b = 0 ; b < text.length ; b++) {
         if (text.charCodeAt(b) == a) c++ ;
      }
      if (c != 0) list1.push({ ch : String.fromCharCode(a), f : c, l : null, r : null }) ;
   }
   while (list1.length > 1) {
      // bubble sort
      for (let a = 0 ; a < list1.length ; a++) {
         for (let b = 0 ; b < list1.length - a - 1 ; b++) {
            if (list1[b].f > list1[b + 1].f) {
               let temp = list1[b] ;
               list1[b] = list1[b + 1] ;
               list1[b + 1] = temp ;
            }
         }
      }
      let newnode = { ch : "", f : list1[0].f + list1[1].f, l : list1[0], r : list1[1] } ;
      list1.shift() ;
      list1[0] = newnode ;
   }
   if (list1.length == 1) preorder(list1[0], "") ;
   return map1 ;
}
