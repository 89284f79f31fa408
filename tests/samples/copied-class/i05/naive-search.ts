export function naiveSearch(text: string, pattern: string): number[] {
  let res = [];
  for(let i=0;i<text.length;i++){
    if(text.substring(i,i+pattern.length)==pattern){
      res.push(i);
    }
  }
  return res;
}
