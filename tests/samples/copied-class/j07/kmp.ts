function computeLPS(pat: string, m: number, lps: number[])
{
	let len = 0;
	let i = 1;
	lps[0] = 0;
	while (i < m)
	{
		if (pat[i] == pat[len])
		{
			len++;
			lps[i] = len;
			i++;
		}
		else if (len != 0)
			len = lps[len - 1];
		else
		{
			lps[i] = 0;
			i++;
		}
	}
}

export function kmp(text: string, pattern: string): number[]
{
	let n = text.length;
	let m = pattern.length;
	let res: number[] = [];
	let lps: number[] = new Array(m);
	computeLPS(pattern, m, lps);
	let i = 0, j = 0;
	while (i < n)
	{
		if (pattern[j] == text[i])
		{
			i++;
			j++;
		}
		if (j == m)
		{
			res.push(i - j);
			j = lps[j - 1];
		}
		else if (i < n && pattern[j] != text[i])
		{
			if (j != 0)
				j = lps[j - 1];
			else
				i++;
		}
	}
	return res;
}
