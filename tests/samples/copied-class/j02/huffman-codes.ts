class Node1{
    data:string;
    freq:number;
    left:Node1|null=null;
    right:Node1|null=null;
    constructor(d:string,f:number){
        this.data=d;
        this.freq=f;
    }
}
function solve(root:Node1|null,s:string,ans:Map<string,string>){
    if(root==null) return;
    if(root.left==null && root.right==null) ans.set(root.data,s);
    solve(root.left,s+"0",ans);
    solve(root.right,s+"1",ans);
}
export function huffmanCodes(text: string): Map<string, string> {
    let ans=new Map<string,string>();
    if(text.length==0) return ans;
    let mp=new Map<string,number>();
    for(let i=0;i<text.length;i++) mp.set(text[i],(mp.get(text[i])||0)+1);
    let pq:Node1[]=[]; //no priority_queue in ts
    mp.forEach((v,k)=>pq.push(new Node1(k,v)));
    while(pq.length>1){
        pq.sort((a,b)=>b.freq-a.freq);
        let l=pq.pop()!;
        let r=pq.pop()!;
        let temp=new Node1("$",l.freq+r.freq);
        temp.left=l;
        temp.right=r;
        pq.push(temp);
    }
    solve(pq[0],"",ans);
    return ans;
}
