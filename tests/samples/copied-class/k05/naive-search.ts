export function naiveSearch(text: string, pattern: string): number[] {
  var resp = [];
  for(var i=0; i<text.length; i++){
    var pedaco = text.substring(i, i+pattern.length);
    //console.log(pedaco);
    if(pedaco == pattern){
      resp.push(i);
    }
  }
  return resp;
}
