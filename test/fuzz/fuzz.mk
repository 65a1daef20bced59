# The core under libFuzzer. run.sh reads this after the Makefile.

FUZZ_FLAGS = -g $(SANITIZE) -fwrapv -fno-strict-aliasing -Wno-ignored-attributes
FUZZ_OBJS = $(patsubst %.c,build/fuzz/%.o, \
	$(CORE) src/base/standalone.c test/c/fuzz_shard.c test/c/fuzz_targets.c test/fuzz/libfuzzer.c)

build/fuzz/%.o: %.c
	@mkdir -p $(@D)
	clang $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -MMD -MP -DFRONTEND $(CPPFLAGS) -c -o $@ $<

build/fuzz/fuzzer: $(FUZZ_OBJS)
	clang $(FUZZ_FLAGS) -fsanitize=fuzzer -o $@ $^ $(STANDALONE_LIBS)
