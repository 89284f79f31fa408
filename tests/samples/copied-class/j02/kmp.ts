export function kmp(text: string, pattern: string): number[] {
    let n=text.length,m=pattern.length;
    let lps=new Array(m).fill(0);
    let len=0,i=1;
    while(i<m){
        if(pattern[i]==pattern[len]){
            len++;
            lps[i]=len;
            i++;
        }
        else{
            if(len!=0) len=lps[len-1];
            else i++;
        }
    }
    let ans:number[]=[];
    i=0;
    let j=0;
    while(i<n){
        if(text[i]==pattern[j]){
            i++;j++;
            if(j==m){
                ans.push(i-j);
                j=lps[j-1];
            }
        }
        else{
            if(j!=0) j=lps[j-1];
            else i++;
        }
    }
    return ans;
}
// TC: O(n+m), SC: O(m)
