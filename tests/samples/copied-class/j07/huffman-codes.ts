export function huffmanCodes(text: string): Map<string, string>
{
	let w: number[] = new Array(512).fill(0);
	let parent: number[] = new Array(512).fill(-1);
	let bit: number[] = new Array(512).fill(0);
	let res = new Map<string, string>();
	let i, top = 256;
	for (i = 0; i < text.length; i++)
		w[text.charCodeAt(i)]++;
	while (true)
	{
		let min1 = -1, min2 = -1;
		for (i = 0; i < top; i++)
		{
			if (w[i] == 0 || parent[i] != -1)
				continue;
			if (min1 == -1 || w[i] < w[min1])
			{
				min2 = min1;
				min1 = i;
			}
			else if (min2 == -1 || w[i] < w[min2])
				min2 = i;
		}
		if (min2 == -1)
			break;
		w[top] = w[min1] + w[min2];
		parent[min1] = parent[min2] = top;
		bit[min2] = 1;
		top++;
	}
	for (i = 0; i < 256; i++)
	{
		if (w[i] > 0)
		{
			let s = "";
			for (let p = i; parent[p] != -1; p = parent[p])
				s = bit[p] + s;
			if (s == "")
				s = "0";
			res.set(String.fromCharCode(i), s);
		}
	}
	return res;
}
