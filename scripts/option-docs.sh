#!/usr/bin/env bash
# Prints docs/reference.md with its table of options made from ilp_options; --write saves that.
# usage: scripts/server.sh run scripts/option-docs.sh [--write]
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"

PAGE=$ROOT/docs/reference.md

ROWS=$(
	psql -X -At -v ON_ERROR_STOP=1 <<-'EOF'
		SELECT replace(format('| `%s` | %s | %s | %s | %s |', name,
		           CASE array_to_string(learners, ' ')
		               WHEN 'pack tilde forest boost rules icl warmr' THEN 'packs, learners'
		               WHEN 'tilde forest boost rules icl warmr' THEN 'learners'
		               WHEN 'tilde forest boost rules icl' THEN 'predictors'
		               WHEN 'tilde forest boost' THEN 'trees'
		               ELSE array_to_string(learners, ', ') END,
		           coalesce('`' || array_to_string(choices, '`, `') || '`', type), '`' || "default" || '`',
		           regexp_replace(description, '<model>\w*', '`\&`', 'g')), '|  |', '| |')
		FROM ilp_options
	EOF
)
page=$(ROWS=$ROWS awk '
	/^\| Option \|/ { print; getline; print; print ENVIRON["ROWS"]; in_table = 1; next }
	!/^\|/ { in_table = 0 }
	!in_table' "$PAGE")

if [[ ${1:-} == --write ]]; then exec >"$PAGE"; fi
echo "$page"
