/*
 * standalone.h
 *	  Catching failures and printing messages outside the server.
 */
#ifndef ILP_STANDALONE_H
#define ILP_STANDALONE_H

#include "base/host.h"

/* What ilp_fail() was told; valid until the next failure. */
typedef struct Failure
{
	Fault fault;
	char message[1024];
	char detail[1024]; /* empty if there is none */
	char hint[1024];   /* empty if there is none */
} Failure;

/*
 * Calls body(argument).  Returns NULL if it returned, and otherwise why it
 * failed, with the current arena restored.  A failure that nothing catches is
 * printed and ends the program.
 */
extern const Failure *ilp_try(void (*body)(void *), void *argument);

/* Messages go to standard error, or to a program's own function.  detail and hint may be NULL. */
typedef enum Severity
{
	SEVERITY_NOTICE,
	SEVERITY_WARNING,
	SEVERITY_ERROR,
} Severity;

typedef void (*Reporter)(Severity severity, const char *message, const char *detail,
						 const char *hint);

extern void ilp_set_reporter(Reporter function);

#endif
