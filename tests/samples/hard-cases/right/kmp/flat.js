function kmp(t,p){const m=p.length,d=new Uint16Array((m+1)<<8);for(let q=0,x=0;q<=m;q++){if(q)d.copyWithin(q<<8,x<<8,(x+1)<<8);if(q<m){const c=p.charCodeAt(q),nx=d[x<<8|c];d[q<<8|c]=q+1;if(q)x=nx}}
const o=[];for(let i=0,q=0;i<t.length;i++){const at=q<<8|t.charCodeAt(i);q=d[at];if(q===m)o.push(i+1-m)}return o}
