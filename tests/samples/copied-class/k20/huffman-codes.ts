export function huffmanCodes(text: string): Map<string, string> {
	let codes = new Map<string, string>();
	let letters = new Array<string>();
	let weights = new Array<number>();

	for(let c of text) {
		let pos = letters.indexOf(c);
		if(pos < 0) {
			letters.push(c);
			weights.push(1);
			codes.set(c, "");
		}
		else
			weights[pos]++;
	}

	if(letters.length === 1)
		return codes.set(letters[0], "0");

	while(letters.length > 1) {
		let aux = "";
		let sum = 0;

		//take out the minimum two times
		for(let bit = 0; bit < 2; bit++) {
			let pos = weights.indexOf(Math.min(...weights));
			for(let c of letters[pos])
				codes.set(c, codes.get(c)! + bit);
			aux += letters.splice(pos, 1)[0];
			sum += weights.splice(pos, 1)[0];
		}

		letters.push(aux);
		weights.push(sum);
	}

	return codes;
}
