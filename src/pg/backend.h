/*
 * backend.h
 *	  miscadmin.h, for files that also see the bias: it has a variable that is called Mode.
 */
#ifndef ILP_BACKEND_H
#define ILP_BACKEND_H

#include "pg/compat.h"

#define Mode ProcessingModeOfBackend
#include "miscadmin.h"
#undef Mode

#endif
