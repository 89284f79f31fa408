export function huffmanCodes(text: string): Map<string, string> {
  let res = new Map();
  let cpt:any = {};
  for(let c of text){
    if(cpt[c]) cpt[c]++;
    else cpt[c]=1;
  }
  let l:any[] = [];
  for(let c in cpt){
    l.push([c,cpt[c]]);
    res.set(c,"");
  }
  while(l.length>1){
    l.sort((a,b)=>b[1]-a[1]);
    let x=l.pop();
    let y=l.pop();
    for(let c of x[0]) res.set(c,"0"+res.get(c));
    for(let c of y[0]) res.set(c,"1"+res.get(c));
    l.push([x[0]+y[0],x[1]+y[1]]);
  }
  return res;
}
