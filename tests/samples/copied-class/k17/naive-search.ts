export function naiveSearch(text: string, pattern: string): number[] {
let lista : number[] = [] ;
for ( let a = 0 ; a < text.length ; a++ ) {
  let parola = "" ;
  for ( let b = a ; b < a + pattern.length ; b++ ) {
  parola = parola + text[b] ;
  }
  if ( parola === pattern ) { lista.push(a) ; }
}

return lista ;
}
