export function horspool(text: string, pattern: string): number[] {
  let res = [];
  let d:any = {};
  for(let i=0;i<pattern.length;i++){
    d[pattern[i]]=pattern.length-1-i;
  }
  let i=0;
  while(i<=text.length-pattern.length){
    if(text.substring(i,i+pattern.length)==pattern){
      res.push(i);
    }
    let c=text[i+pattern.length-1];
    //console.log(i,c,d[c]);
    if(d[c]) i+=d[c];
    else i+=pattern.length;
  }
  return res;
}
