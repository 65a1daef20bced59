# Reads one test program's TAP and prints "PASSED FAILED NOTE". The variable "status" is the
# program's exit status. A skipped test counts as neither; a program that ends badly, or does not
# keep to its plan, counts as one failure.

function skip_reason(line) {
	sub(/^.*# *[Ss][Kk][Ii][Pp][^ ]* */, "", line)
	return "skipped: " line
}

/^1\.\.[0-9]+/ {
	has_plan = 1
	planned = substr($1, 4) + 0
	if (toupper($0) ~ /# *SKIP/)
		note = skip_reason($0)
}

/^ok( |$)/ {
	ran++
	if (toupper($0) ~ /# *SKIP/)
		note = skip_reason($0)
	else
		passed++
}

/^not ok( |$)/ {
	ran++
	failed++
}

END {
	if (status == 124)
		fault = "timed out"
	else if (status != 0 && !failed)
		fault = "exit status " status
	else if (!has_plan)
		fault = "no plan"
	else if (planned != ran)
		fault = "planned " planned ", ran " (ran + 0)
	else if (!ran && !note)
		fault = "no tests"
	if (fault) {
		failed++
		note = fault
	}
	print passed + 0, failed + 0, note
}
