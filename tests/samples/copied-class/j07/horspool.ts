const MAX = 128;
let t: number[] = [];

function shifttable(p: string)
{
	let i, m = p.length;
	for (i = 0; i < MAX; i++)
		t[i] = m;
	for (i = 0; i < m - 1; i++)
		t[p.charCodeAt(i)] = m - 1 - i;
}

export function horspool(text: string, pattern: string): number[]
{
	let n = text.length;
	let m = pattern.length;
	let res: number[] = [];
	let i, k;
	shifttable(pattern);
	i = m - 1;
	while (i <= n - 1)
	{
		k = 0;
		while (k <= m - 1 && pattern[m - 1 - k] == text[i - k])
			k++;
		if (k == m)
			res.push(i - m + 1);
		i = i + t[text.charCodeAt(i)];
	}
	return res;
}
