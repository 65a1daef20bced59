EXTENSION = ilp
MODULE_big = ilp
DATA = extension/ilp--0.1.sql

sources = $(sort $(wildcard $(1:%=src/%/*.c) $(1:%=src/%/*/*.c)))

# The core does not call the server, so it also builds without one: see mk/standalone.mk.
CORE = $(filter-out src/base/standalone.c,$(call sources,base lang store pack learn model))
OBJS = $(patsubst %.c,%.o,$(CORE) $(call sources,pg))

PG_CPPFLAGS = -Isrc
PG_CFLAGS = -Wno-declaration-after-statement -MMD -MP
SHLIB_LINK = -lm
EXTRA_CLEAN = build $(OBJS:.o=.d)

REGRESS = $(sort $(basename $(notdir $(wildcard sql/*.sql))))
REGRESS_OPTS = --load-extension=ilp

# The JIT has nothing to gain from inlining these functions, so no bitcode is built.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(wildcard $(shell $(PG_CONFIG) --pgxs 2>/dev/null))

ifdef PGXS
include $(PGXS)
include mk/standalone.mk
-include $(OBJS:.o=.d)
src/base/bits.o: CFLAGS += $(CFLAGS_VECTORIZE)

# Calls within the library are direct, and cannot reach another library's function of the same name.
ifeq ($(PORTNAME),linux)
override CFLAGS += -fno-semantic-interposition
SHLIB_LINK += -Wl,-Bsymbolic -Wl,--version-script=$(srcdir)/mk/exports.map
endif
else
all install installcheck:
	$(error PostgreSQL's server headers were not found: set PG_CONFIG, or run scripts/setup.sh)
endif

# These install the packages that they need, so they work before PostgreSQL is there.
.PHONY: demo demo-cluster test bench lint format
demo:
	+@PG_CONFIG='$(PG_CONFIG)' scripts/demo.sh
demo-cluster:
	+@PG_CONFIG='$(PG_CONFIG)' scripts/demo-cluster.sh
test:
	+@PG_CONFIG='$(PG_CONFIG)' scripts/test.sh $(TESTS)
bench:
	+@PG_CONFIG='$(PG_CONFIG)' scripts/bench.sh $(if $(QUICK),--quick,$(if $(FULL),--full)) $(BENCH)
lint:
	+@PG_CONFIG='$(PG_CONFIG)' scripts/lint.sh $(CHECKS)
format:
	@scripts/lint.sh --reformat

include mk/package.mk
