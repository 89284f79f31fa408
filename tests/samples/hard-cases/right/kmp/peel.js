function kmp(t,p){const m=p.length,f=[0];for(let i=1,k=0;i<m;i++){while(k>0&&p[i]!==p[k])k=f[k-1];if(p[i]===p[k])k++;f[i]=k}
const o=[],n=t.length;let rest=t,todo=p;while(rest){const k=m-todo.length;if(rest[0]===todo[0]){rest=rest.slice(1);todo=todo.slice(1);if(!todo){o.push(n-rest.length-m);todo=p.slice(f[m-1])}}else if(k)todo=p.slice(f[k-1]);else rest=rest.slice(1)}return o}
