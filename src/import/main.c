/*
 * main.c
 *	  ilp_import: loads the files of ACE or Aleph into a schema.
 */
#include "import/import.h"

#include "common/logging.h"
#include "getopt_long.h"

#include "import/report.h"

#define DEFAULT_GROUND_SECONDS 300
#define DEFAULT_GROUND_MEGABYTES 100

/* As for psql. */
#define EXIT_BAD_CONNECTION 2

enum
{
	OPTION_FOLDS = 1,
	OPTION_REPLACE,
	OPTION_GROUND_WITH,
	OPTION_GROUND_TIME,
	OPTION_GROUND_SIZE,
};

static const char *progname;

static void
print_help(void)
{
	printf("%s loads the files of ACE or Aleph into a PostgreSQL schema.\n\n", progname);
	printf("Usage:\n  %s [OPTION]... --schema=NAME STEM\n\n", progname);
	printf("It reads STEM.kb, STEM.s and STEM.bg, or STEM.b, STEM.f and STEM.n.\n");
	printf("\nOptions:\n"
		   "  -n, --schema=NAME         schema to create and fill\n"
		   "      --replace             replace an earlier import in that schema\n"
		   "      --folds=FILE          CSV file of examples and their folds\n"
		   "  -E, --encoding=ENCODING   encoding of the files (default: detect it)\n"
		   "      --ground-with=SWIPL   have this SWI-Prolog compute the facts of rules that\n"
		   "                            are not Datalog; this runs the files' code\n"
		   "      --ground-time=SECS    limit on the time for that (default: %d)\n"
		   "      --ground-size=MB      limit on the size of those facts (default: %d)\n"
		   "  -e, --echo                show the commands being sent to the server\n"
		   "  -q, --quiet               write only warnings and errors\n"
		   "  -V, --version             output version information, then exit\n"
		   "  -?, --help                show this help, then exit\n",
		   DEFAULT_GROUND_SECONDS, DEFAULT_GROUND_MEGABYTES);
	printf("\nConnection options:\n"
		   "  -d, --dbname=DBNAME       database name or connection string\n"
		   "  -h, --host=HOSTNAME       database server host or socket directory\n"
		   "  -p, --port=PORT           database server port\n"
		   "  -U, --username=USERNAME   user name to connect as\n"
		   "  -w, --no-password         never prompt for password\n"
		   "  -W, --password            force password prompt\n");
	printf("\nAfterwards, learn from the data with:\n"
		   "  SELECT ilp_tilde('model', examples, target, bias, options) FROM NAME.ilp_task;\n");
}

static const char *
help_hint(void)
{
	return psprintf("Try \"%s --help\" for more information.", progname);
}

static int
positive_integer(const char *option, const char *text)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end != '\0' || value < 1 || value > PG_INT32_MAX)
		ilp_fail(FAULT_PARAMETER, NULL, "Give a whole number from 1 up.",
				 "invalid value \"%s\" for option %s", text, option);
	return (int) value;
}

static void
parse_arguments(int argc, char **argv, Options *options, ConnectionOptions *connection)
{
	static const struct option long_options[] = {
		{"schema", required_argument, NULL, 'n'},
		{"replace", no_argument, NULL, OPTION_REPLACE},
		{"folds", required_argument, NULL, OPTION_FOLDS},
		{"encoding", required_argument, NULL, 'E'},
		{"ground-with", required_argument, NULL, OPTION_GROUND_WITH},
		{"ground-time", required_argument, NULL, OPTION_GROUND_TIME},
		{"ground-size", required_argument, NULL, OPTION_GROUND_SIZE},
		{"echo", no_argument, NULL, 'e'},
		{"quiet", no_argument, NULL, 'q'},
		{"dbname", required_argument, NULL, 'd'},
		{"host", required_argument, NULL, 'h'},
		{"port", required_argument, NULL, 'p'},
		{"username", required_argument, NULL, 'U'},
		{"no-password", no_argument, NULL, 'w'},
		{"password", no_argument, NULL, 'W'},
		{NULL, 0, NULL, 0},
	};
	int option;

	while ((option = getopt_long(argc, argv, "n:E:eqd:h:p:U:wW", long_options, NULL)) != -1)
		switch (option)
		{
			case 'n':
				options->schema = optarg;
				break;
			case OPTION_REPLACE:
				options->replace = true;
				break;
			case OPTION_FOLDS:
				options->folds = optarg;
				break;
			case 'E':
				options->encoding = optarg;
				break;
			case OPTION_GROUND_WITH:
				options->prolog = optarg;
				break;
			case OPTION_GROUND_TIME:
				options->ground_seconds = positive_integer("--ground-time", optarg);
				break;
			case OPTION_GROUND_SIZE:
				options->ground_megabytes = positive_integer("--ground-size", optarg);
				break;
			case 'e':
				connection->echo = true;
				break;
			case 'q':
				report_quietly();
				break;
			case 'd':
				connection->database = optarg;
				break;
			case 'h':
				connection->host = optarg;
				break;
			case 'p':
				connection->port = optarg;
				break;
			case 'U':
				connection->user = optarg;
				break;
			case 'w':
				connection->prompting = PROMPT_NEVER;
				break;
			case 'W':
				connection->prompting = PROMPT_ALWAYS;
				break;
			default:
				/* getopt_long() has said what is wrong. */
				pg_log_error_hint("%s", help_hint());
				exit(EXIT_FAILURE);
		}

	if (optind == argc)
		ilp_fail(FAULT_PARAMETER, NULL, help_hint(), "no files specified");
	if (optind + 1 < argc)
		ilp_fail(FAULT_PARAMETER, NULL, help_hint(),
				 "too many command-line arguments (first is \"%s\")", argv[optind + 1]);
	if (options->schema == NULL || options->schema[0] == '\0')
		ilp_fail(FAULT_PARAMETER, NULL, help_hint(), "no schema specified; use --schema");
	if (strlen(options->schema) >= NAMEDATALEN)
		ilp_fail(FAULT_PARAMETER, NULL, NULL, "schema name is longer than %d bytes",
				 NAMEDATALEN - 1);
	options->stem = argv[optind];
}

int
main(int argc, char **argv)
{
	Options options = {.ground_seconds = DEFAULT_GROUND_SECONDS,
					   .ground_megabytes = DEFAULT_GROUND_MEGABYTES};
	ConnectionOptions connection = {0};

	report_start(argv[0]);
	progname = get_progname(argv[0]);
	if (argc > 1 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-?") == 0))
	{
		print_help();
		return EXIT_SUCCESS;
	}
	if (argc > 1 && (strcmp(argv[1], "--version") == 0 || strcmp(argv[1], "-V") == 0))
	{
		printf("ilp_import (ilp) %s, for PostgreSQL %s\n", ilp_version, PG_MAJORVERSION);
		return EXIT_SUCCESS;
	}
	parse_arguments(argc, argv, &options, &connection);

	/* Reading can take long, so first see that its result has somewhere to go. */
	Database *database = database_connect(&connection, progname);

	if (database == NULL)
		return EXIT_BAD_CONNECTION;
	check_schema(database, &options);

	Program *program = consult_files(&options);

	expand_constant_generators(program);
	add_model_keys(program);

	Language *language = analyze_declarations(program);

	classify_predicates(program);
	ground_predicates(program, language, &options);
	lay_out_relations(program, language);
	load_program(database, program, bias_text(program, language), &options);
	report_clear_progress();
	database_close(database);
	return EXIT_SUCCESS;
}
