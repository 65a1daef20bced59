# The example that is installed beside the extension, the source archive and the Debian package.

ifdef PGXS
EXAMPLES = bench/generators/bank.sql bench/generators/uniform.sql

.PHONY: install-examples uninstall-examples
install: install-examples
uninstall: uninstall-examples

install-examples:
	$(MKDIR_P) '$(DESTDIR)$(datadir)/ilp'
	$(INSTALL_DATA) $(addprefix $(srcdir)/,$(EXAMPLES)) '$(DESTDIR)$(datadir)/ilp/'

uninstall-examples:
	rm -f $(patsubst %,'$(DESTDIR)$(datadir)/ilp/%',$(notdir $(EXAMPLES)))
	-rmdir '$(DESTDIR)$(datadir)/ilp'
endif

.PHONY: dist deb
dist deb:
	+@PG_CONFIG='$(PG_CONFIG)' scripts/package.sh $@
