const naiveSearch = (t, p) => Array.from({length: Math.max(0,t.length-p.length+1)}, (_, i) => t.slice(i, i+p.length)).flatMap((w, i) => w === p ? [i] : []);
