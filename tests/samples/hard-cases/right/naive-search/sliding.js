function naiveSearch(t, p) { const o=[]; let w=""; for (let i=0;i<t.length;i++){ w=(w+t[i]).slice(-p.length); if (w===p) o.push(i+1-p.length);} return o; }
