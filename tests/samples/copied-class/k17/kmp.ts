export function kmp(text: string, pattern: string): number[] {
let lista : number[] = [] ;
let b = 0 ;
// manca la failure function, non ho capito come si fa
for ( let a = 0 ; a < text.length ; a++ ) {
  if ( text[a] === pattern[b] ) { b++ ; }
  else if ( text[a] === pattern[0] ) { b = 1 ; }
  else { b = 0 ; }

  if ( b === pattern.length ) {
  lista.push(a - b + 1) ;
  b = 0 ;
  }
}

return lista ;
}
