function naiveSearch(t, p) { const o=[]; for (let i=0;i+p.length<=t.length;i++){ let w=""; for (let j=0;j<p.length;j++) w+=t[i+j]; if (t[i]===p[0] && w===p) o.push(i);} return o; }
