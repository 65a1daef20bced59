/*
 * sharing.h
 *	  Which joins can be spared from running again.  Private to this folder.
 */
#ifndef ILP_SHARING_H
#define ILP_SHARING_H

#include "pack/branch.h"

/* What the answers of a scan's subtree depend on. */
typedef struct Sharing
{
	Operand keys[2]; /* or NO_OPERAND */
	Operand moment;	 /* of a timeline */
	bool subtracts;	 /* is the moment in a difference? */
} Sharing;

static inline double
scan_fanout(Store *store, const Step *scan)
{
	return scan->keys[0] < 0 ? store->tables[scan->subject].rows
							 : store_fanout(store, scan->keys[0]);
}

/* How many codes can a key have? */
static inline int64
operand_codes(const Store *store, Operand key)
{
	return key.slot == NO_SLOT ? 1 : store->columns[key.column].domain->size + 1;
}

/*
 * Each says whether a scan's branch should have the device.  moment is that of
 * the timeline above it, or NO_OPERAND.  repeats says whether one example may
 * reach it many times.
 */
extern bool wants_memo(const Engine *engine, const Branch *branch, Operand moment,
					   Sharing *sharing);
extern bool wants_timeline(const Engine *engine, const Branch *branch, Operand moment, bool repeats,
						   Sharing *sharing);
extern bool wants_guard(const Engine *engine, const Branch *branch);

#endif
