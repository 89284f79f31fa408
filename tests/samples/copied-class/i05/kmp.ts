export function kmp(text: string, pattern: string): number[] {
  let res = [];
  let f = [];
  for(let i=1;i<=pattern.length;i++){
    let best=0;
    for(let l=1;l<i;l++){
      if(pattern.substring(0,l)==pattern.substring(i-l,i)) best=l;
    }
    f.push(best);
  }
  //console.log(f);
  let k=0;
  for(let i=0;i<text.length;i++){
    while(k>0&&text[i]!=pattern[k]) k=f[k-1];
    if(text[i]==pattern[k]) k++;
    if(k==pattern.length){
      res.push(i-k+1);
      k=f[k-1];
    }
  }
  return res;
}
