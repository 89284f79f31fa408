export function horspool(text: string, pattern: string): number[] {
let lista : number[] = [] ;
let a = 0 ;
while ( a <= text.length - pattern.length ) {
  let parola = text.substr(a, pattern.length) ;
  if ( parola === pattern ) { lista.push(a) ; }

  let lettera = parola[parola.length - 1] ;
  let dove = pattern.indexOf(lettera) ; // one letter only so is permitted
  if ( dove === -1 || dove === pattern.length - 1 ) {
  a = a + pattern.length ;
  } else {
  a = a + ( pattern.length - 1 - dove ) ;
  }
}

return lista ;
}
