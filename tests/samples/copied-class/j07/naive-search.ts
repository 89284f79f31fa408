export function naiveSearch(text: string, pattern: string): number[]
{
	let n = text.length;
	let m = pattern.length;
	let res: number[] = [];
	let i, j;
	for (i = 0; i <= n - m; i++)
	{
		for (j = 0; j < m; j++)
		{
			if (text[i + j] != pattern[j])
				break;
		}
		if (j == m)
			res.push(i);
	}
	return res;
}
