const ALPHABET_GROESSE: number = 256;

/**
 * Boyer-Moore-Horspool.
 * @returns all start indices
 */
export function horspool(text: string, pattern: string): number[]
{
	const treffer: Array<number> = [];
	const sprung: Int32Array = erstelleSprungtabelle(pattern);
	let ende: number = pattern.length - 1;

	while (ende < text.length)
	{
		let gleich: number = 0;
		while (gleich < pattern.length && text.charCodeAt(ende - gleich) === pattern.charCodeAt(pattern.length - 1 - gleich))
		{
			gleich++;
		}
		if (gleich === pattern.length)
		{
			treffer.push(ende - gleich + 1);
		}
		ende += sprung[text.charCodeAt(ende)];
	}

	return treffer;
}

/** Distance from the last occurence to the end of the pattern. */
function erstelleSprungtabelle(muster: string): Int32Array
{
	const tabelle: Int32Array = new Int32Array(ALPHABET_GROESSE);
	tabelle.fill(muster.length);
	for (let k: number = 0; k < muster.length - 1; k++)
	{
		tabelle[muster.charCodeAt(k)] = muster.length - 1 - k;
	}
	return tabelle;
}
