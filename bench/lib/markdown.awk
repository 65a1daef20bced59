# Lays out lines of tab-separated cells, the first of them the heading, as a Markdown table. A
# column of numbers is set to the right, with commas between its thousands.

function group_digits(number) {
	while (match(number, /^-?[0-9]+/) && RLENGTH > 3 + (number ~ /^-/))
		number = substr(number, 1, RLENGTH - 3) "," substr(number, RLENGTH - 2)
	return number
}

BEGIN { FS = "\t" }

{
	if (NF > columns)
		columns = NF
	for (c = 1; c <= NF; c++) {
		is_number = $c ~ /^-?[0-9]+(\.[0-9]+)?$/
		cell[NR, c] = is_number ? group_digits($c) : $c
		if (NR > 1 && $c != "" && $c != "Infinity" && !is_number)
			has_text[c] = 1
		if (length(cell[NR, c]) > width[c])
			width[c] = length(cell[NR, c])
	}
}

END {
	for (r = 1; r <= NR; r++) {
		for (c = 1; c <= columns; c++)
			printf "| %" (has_text[c] ? "-" : "") width[c] "s ", cell[r, c]
		print "|"
		if (r > 1)
			continue
		for (c = 1; c <= columns; c++) {
			rule = sprintf("%" (width[c] + 1) "s", "")
			gsub(/ /, "-", rule)
			printf "|%s%s", rule, has_text[c] ? "-" : ":"
		}
		print "|"
	}
	print ""
}
