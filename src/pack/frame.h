/*
 * frame.h
 *	  Many bindings, stored slot by slot.  Private to this folder.
 */
#ifndef ILP_FRAME_H
#define ILP_FRAME_H

#include "pack/execution.h"

#define FRAME_SIZE 1024

/* A binding's place in its frame. */
typedef uint16 Entry;

/* Bindings that one scan has made.  The slots before its own are copied in when first read. */
typedef struct Frame
{
	struct Frame *outer;
	int slot;
	int count;
	Key **slots;			   /* by slot: room for FRAME_SIZE, or NULL */
	bool *copied;			   /* by slot */
	Entry sources[FRAME_SIZE]; /* the binding of the outer frame that each extends */
	uint8 lanes[FRAME_SIZE];
} Frame;

/* Some bindings of a frame, ascending. */
typedef struct Selection
{
	Frame *frame;
	const Entry *items;
	int count;
} Selection;

#define selection_foreach(i, selection) \
	for (size_t i, i##_at = 0; \
		 i##_at < (size_t) (selection).count && (i = (selection).items[i##_at], true); i##_at++)

/* For the scan that binds slot, in a plan with so many slots. */
extern Frame *frame_create(int slot, int slots);

/* Makes room for a slot, and copies it in if an outer frame has it. */
extern void frame_prepare(Frame *frame, int slot);

/* The bindings that pass a check.  They are listed in kept, which may be the selection's items. */
extern Selection apply_check(Check check, Selection selection, Entry *kept);

/* summarise.c: runs an instruction that feeds a cell. */
extern void summarise(Execution *state, const Instruction *in, Selection selection);

/* What a slot holds, by binding. */
static inline Key *
slot_in(Frame *frame, int slot)
{
	if (unlikely(slot < frame->slot ? !frame->copied[slot] : frame->slots[slot] == NULL))
		frame_prepare(frame, slot);
	return frame->slots[slot];
}

static inline const Key *
input_in(Selection selection, Input input)
{
	return input.slot == NO_SLOT ? NULL : slot_in(selection.frame, input.slot);
}

#endif
