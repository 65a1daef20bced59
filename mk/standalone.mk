# Programs that link the core without a server: the C tests, a benchmark and the importer.

STANDALONE_FLAGS = $(CFLAGS) -DFRONTEND $(CPPFLAGS) -I$(includedir)
STANDALONE_LIBS = $(LDFLAGS) -L$(pkglibdir) -lpgcommon -lpgport -lm

# Each test/c/test_*.c is a program; the other files there are linked into all of them.
SANITIZE = -O1 -U_FORTIFY_SOURCE -DUSE_ASSERT_CHECKING \
	-fsanitize=address,undefined -fno-sanitize-recover=all
C_TEST_MAINS = $(wildcard test/c/test_*.c)
C_TESTS = $(patsubst test/c/%.c,build/test/%,$(C_TEST_MAINS))
C_TEST_OBJS = $(patsubst %.c,build/sanitized/%.o, \
	$(CORE) src/base/standalone.c $(filter-out $(C_TEST_MAINS),$(wildcard test/c/*.c)))

build/sanitized/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(STANDALONE_FLAGS) $(SANITIZE) -c -o $@ $<

$(C_TESTS): build/test/%: build/sanitized/test/c/%.o $(C_TEST_OBJS)
	@mkdir -p $(@D)
	$(CC) $(SANITIZE) -o $@ $^ $(STANDALONE_LIBS)

.PHONY: c-tests
c-tests: $(C_TESTS)

build/frontend/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(STANDALONE_FLAGS) -c -o $@ $<

build/bin/time_kernels: $(patsubst %.c,build/frontend/%.o,bench/kernels.c $(wildcard src/base/*.c))
	@mkdir -p $(@D)
	$(CC) -o $@ $^ $(STANDALONE_LIBS)

IMPORT_OBJS = $(patsubst %.c,build/frontend/%.o,$(wildcard src/import/*.c src/base/*.c \
	$(patsubst %,src/lang/%.c,source term lexer operator reader writer generator)))

# The version and the Prolog side of grounding, as C strings.
build/frontend/texts.c: ilp.control src/import/ground.pl
	@mkdir -p $(@D)
	{ sed -n "s/^default_version = '\(.*\)'/const char ilp_version[] = \"\1\";/p" ilp.control; \
	  echo 'const char ground_driver[] ='; \
	  sed 's/[\\"?]/\\&/g; s/.*/"&\\n"/' src/import/ground.pl; echo ';'; } >$@

build/bin/ilp_import: $(IMPORT_OBJS) build/frontend/texts.c
	@mkdir -p $(@D)
	$(CC) -o $@ $^ $(STANDALONE_LIBS) -L$(libdir) -lpq

.PHONY: install-import uninstall-import
all: build/bin/ilp_import
install: install-import
uninstall: uninstall-import

install-import: build/bin/ilp_import
	$(MKDIR_P) '$(DESTDIR)$(bindir)'
	$(INSTALL_PROGRAM) $< '$(DESTDIR)$(bindir)/'

uninstall-import:
	rm -f '$(DESTDIR)$(bindir)/ilp_import'

-include $(wildcard build/*/src/*/*.d build/*/src/*/*/*.d build/*/test/c/*.d build/*/bench/*.d)
