export function horspool(text: string, pattern: string): number[] {
  var resp = [];
  var tam = pattern.length;
  var pulos = [];
  for(var c=0; c<128; c++){ //tabela ascii
    pulos[c] = tam;
  }
  for(var c=0; c<tam-1; c++){
    pulos[pattern.charCodeAt(c)] = tam-c-1;
  }
  var i = 0;
  while(i <= text.length-tam){
    if(text.substring(i, i+tam) == pattern){
      resp.push(i);
      i++;
    }else{
      i += pulos[text.charCodeAt(i+tam-1)];
    }
    //console.log("i", i);
  }
  return resp;
}
