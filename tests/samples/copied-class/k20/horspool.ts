export function horspool(text: string, pattern: string): number[] {
	let positions = new Array<number>();
	let size = pattern.length;
	let table = new Array<number>(256).fill(size);

	for(let i = 0; i < size - 1; i++)
		table[pattern.charCodeAt(i)] = size - 1 - i;

	let i = 0;
	while(i + size <= text.length) {
		let j = size - 1;
		while(j >= 0 && text[i + j] === pattern[j])
			j--;

		if(j < 0) {
			positions.push(i);
			i++;
		}
		else
			i += table[text.charCodeAt(i + j)]; //jump with the bad character
	}

	return positions;
}

//console.log(horspool("xyzaabcbc", "abc")); //[4] ok
