export function kmp(text: string, pattern: string): number[] {
	let positions = new Array<number>();
	let fail = failure(pattern);
	let actual = 0; //letters that match actually

	for(let i = 0; i < text.length; i++) {
		while(text[i] !== pattern[actual] && actual !== 0)
			actual = fail[actual - 1];

		if(text[i] === pattern[actual])
			actual++;

		if(actual === pattern.length) {
			positions.push(i - (actual - 1));
			actual = fail[actual - 1];
		}
	}

	return positions;
}

function failure(p: string) {
	let fail = new Array<number>(p.length);
	fail[0] = 0;

	for(let i = 1; i < p.length; i++) {
		let aux = fail[i - 1];
		while(p[i] !== p[aux] && aux !== 0)
			aux = fail[aux - 1];
		fail[i] = p[i] === p[aux] ? aux + 1 : 0;
	}

	return fail;
}

//console.log(failure("abac"));
//console.log(kmp("aaaa", "aa"));
