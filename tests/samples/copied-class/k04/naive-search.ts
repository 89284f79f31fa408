/**
 * Naive Suche, Laufzeit O(n*m).
 * @param text the text in which is searched
 * @param pattern the searched word
 * @returns all start indices
 */
export function naiveSearch(text: string, pattern: string): number[]
{
	const treffer: Array<number> = [];
	const letzterStart: number = text.length - pattern.length;

	for (let start: number = 0; start <= letzterStart; start++)
	{
		if (passtAn(text, pattern, start))
		{
			treffer.push(start);
		}
	}

	return treffer;
}

/** Controls if the pattern stands at this position. */
function passtAn(text: string, muster: string, start: number): boolean
{
	for (let k: number = 0; k < muster.length; k++)
	{
		if (text.charCodeAt(start + k) !== muster.charCodeAt(k))
		{
			return false;
		}
	}
	return true;
}
