export function kmp(text: string, pattern: string): number[] {
  var resp = [];
  var lps = [0];
  var tam = 0;
  var i = 1;
  while(i < pattern.length){
    if(pattern[i] == pattern[tam]){
      tam++;
      lps[i] = tam;
      i++;
    }else if(tam != 0){
      tam = lps[tam-1];
    }else{
      lps[i] = 0;
      i++;
    }
  }
  //console.log(lps);

  i = 0;
  var j = 0;
  while(i < text.length){
    if(text[i] == pattern[j]){
      i++;
      j++;
      if(j == pattern.length){
        resp.push(i-j);
        j = 0; //achou, comeca de novo
      }
    }else if(j != 0){
      j = lps[j-1];
    }else{
      i++;
    }
  }
  return resp;
}
