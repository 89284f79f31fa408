function naiveSearch(t, p) { const o=[]; for (let i=t.length-p.length;i>=0;i--){ if (t.endsWith(p,i+p.length)) o.push(i);} return o.reverse(); }
