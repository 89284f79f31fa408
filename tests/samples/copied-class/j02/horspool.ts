export function horspool(text: string, pattern: string): number[] {
    let n=text.length,m=pattern.length;
    let mp=new Map<string,number>();
    for(let i=0;i<m-1;i++) mp.set(pattern[i],m-i-1);
    let ans:number[]=[];
    let i=0;
    while(i+m<=n){
        let j=m-1;
        while(j>=0 && text[i+j]==pattern[j]) j--;
        if(j<0) ans.push(i);
        let ch=text[i+m-1];
        if(mp.has(ch)) i+=mp.get(ch)!;
        else i+=m;
    }
    return ans;
}
// TC: O(n*m) worst, SC: O(m)
