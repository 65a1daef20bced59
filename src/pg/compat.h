/*
 * compat.h
 *	  What differs between versions of PostgreSQL.  Only 15 is tested.
 */
#ifndef ILP_COMPAT_H
#define ILP_COMPAT_H

#include "base/host.h"

#if PG_VERSION_NUM < 150000
#error "ilp needs PostgreSQL 15"
#endif

#if PG_VERSION_NUM == 150000
#define InitMaterializedSRF SetSingleFuncCall
#endif

#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#define qualified_name_list(text) stringToQualifiedNameList(text, NULL)
#define namespace_aclcheck(id, role, mode) object_aclcheck(NamespaceRelationId, id, role, mode)
#else
#define qualified_name_list(text) stringToQualifiedNameList(text)
#define namespace_aclcheck(id, role, mode) pg_namespace_aclcheck(id, role, mode)
#endif

#endif
