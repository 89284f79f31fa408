export function huffmanCodes(text: string): Map<string, string> {
  var qtd: any = {};
  for(var i=0; i<text.length; i++){
    if(qtd[text[i]]){
      qtd[text[i]]++;
    }else{
      qtd[text[i]] = 1;
    }
  }
  var letras = Object.keys(qtd);
  letras.sort(function(a,b){ return qtd[b]-qtd[a]; });

  //a mais frequente fica 0, depois 10, 110... igual no exemplo
  var resp = new Map();
  var uns = "";
  for(var i=0; i<letras.length; i++){
    if(i == letras.length-1 && i > 0){
      resp.set(letras[i], uns);
    }else{
      resp.set(letras[i], uns+"0");
    }
    uns += "1";
  }
  return resp;
}
