export function naiveSearch(text: string, pattern: string): number[] {
	let positions = new Array<number>();

	for(let i = 0; i + pattern.length <= text.length; i++) {
		if(text.substring(i, i + pattern.length) === pattern)
			positions.push(i);
	}

	return positions;
}
