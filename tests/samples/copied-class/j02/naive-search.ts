export function naiveSearch(text: string, pattern: string): number[] {
    let ans:number[]=[];
    for(let i=0;i<text.length-pattern.length+1;i++){
        let flag=true;
        for(let j=0;j<pattern.length;j++){
            if(text[i+j]!=pattern[j]){
                flag=false;
                break;
            }
        }
        if(flag) ans.push(i);
    }
    return ans;
}
