// Runs in the browser for test/shell/pictures.sh. "pages" has each picture's text, and what SQL
// says of its model. Each is laid out in a frame, and the findings become lines of the document.

const lines = [];
const all = (root, selector) => [...root.querySelectorAll(selector)];
const digits = (element) => Number(element.textContent.replace(/[,%]/g, ''));
const squeezed = (text) => text.replace(/\s/g, '');

function is(got, wanted, description) {
	lines.push([description, JSON.stringify(got), JSON.stringify(wanted)].join('\t'));
}

function within(inner, outer) {
	const [a, b] = [inner, outer].map((element) => element.getBoundingClientRect());
	return a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
}

function overlap(a, b) {
	return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

function checkDrawing(root, name) {
	const nodes = all(root, 'g.test, g.leaf');
	const boxes = nodes.map((node) => node.firstChild.getBoundingClientRect());
	const spilled = nodes.filter((node) => !within(node, node.ownerSVGElement) ||
		!all(node, 'text').every((text) => within(text, node.firstChild)));

	is(spilled.map((node) => node.textContent), [], `${name}: all text is in its box, and each box in the drawing`);
	is(boxes.some((a, i) => boxes.slice(0, i).some((b) => overlap(a, b))), false, `${name}: no boxes overlap`);
}

// The area under the line that is drawn, in a square that the diagonal spans.
function areaUnder(curve) {
	const square = curve.ownerSVGElement.querySelector('.diagonal').getBBox();
	const points = [...curve.points];
	const twice = points.slice(1).reduce((sum, point, i) =>
		sum + (point.x - points[i].x) * (2 * (square.y + square.height) - point.y - points[i].y), 0);
	return twice / 2 / square.width / square.height;
}

function checkReport(frame, page, name) {
	const root = frame.contentDocument;

	is(all(root, 'section').map((section) => section.id).join(' '), page.sections, `${name}: its sections`);
	is(all(root, '[src], [href], link').length + /url\(|@import/.test(page.text), 0, `${name}: it loads nothing`);
	checkDrawing(root, name);
	if (page.confusion) {
		is(all(root, '.matrix b').map(digits).filter(Boolean), page.confusion, `${name}: the confusion matrix`);
		is(all(root, '#scores .bars b').map((cell, i) => Math.abs(digits(cell) - 100 * page.scores[i]) < 0.051),
			page.scores.map(() => true), `${name}: the scores`);
	}
	if (page.auc)
		is(Math.abs(areaUnder(root.querySelector('.curve')) - page.auc) < 0.005, true, `${name}: the ROC curve`);
	if (root.querySelector('.outline')) {
		const folded = root.querySelector('details:not([open])');

		is(all(root, '.outline .row').length, page.nodes, `${name}: every node is listed`);
		if (folded) {
			const height = folded.offsetHeight;

			folded.firstChild.click();
			is(folded.offsetHeight > height, true, `${name}: a click unfolds a test`);
		}
	}
	is([1200, 390].filter((width) => {
		frame.width = width;
		return root.documentElement.scrollWidth > width || all(root, '.rules b').some((b) => b.offsetWidth < 50);
	}), [], `${name}: it fits a desktop and a phone`);
}

for (const page of pages) {
	const name = `${page.model} as ${page.format}`;
	const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), {width: 1200}));
	const root = frame.contentDocument;

	root.write(page.text);
	root.close();
	if (page.format === 'html') {
		checkReport(frame, page, name);
	} else {
		is(new DOMParser().parseFromString(page.text, 'image/svg+xml').querySelector('parsererror'), null,
			`${name}: it is well formed`);
		is(all(root, 'g.test, g.leaf, g.node').length, page.nodes, `${name}: every node is drawn`);
	}
	if (page.format === 'svg')
		checkDrawing(root, name);
	if (page.word) {
		const shown = squeezed(root.body.textContent);

		is([all(root, 'script, img').length, shown.includes(squeezed(page.word.replace('\n', '\u240a')))], [0, true],
			`${name}: markup stays text`);
	}
	frame.remove();
}
document.body.textContent = `\nBEGIN\n${lines.join('\n')}\nEND\n`;
