/**
 * KMP with the Randtabelle like at my home university (rand[0] = -1).
 * @returns all start indices
 */
export function kmp(text: string, pattern: string): number[]
{
	const treffer: Array<number> = [];
	const rand: Array<number> = berechneRaender(pattern);
	let i: number = 0;
	let j: number = 0;

	while (i < text.length)
	{
		while (j >= 0 && text.charCodeAt(i) !== pattern.charCodeAt(j))
		{
			j = rand[j];
		}
		i++;
		j++;
		if (j === pattern.length)
		{
			treffer.push(i - j);
			j = rand[j];
		}
	}

	return treffer;
}

/** Vorlaufphase */
function berechneRaender(muster: string): Array<number>
{
	const rand: Array<number> = [-1];
	let i: number = 0;
	let j: number = -1;
	while (i < muster.length)
	{
		while (j >= 0 && muster.charCodeAt(i) !== muster.charCodeAt(j))
		{
			j = rand[j];
		}
		i++;
		j++;
		rand[i] = j;
	}
	return rand;
}
