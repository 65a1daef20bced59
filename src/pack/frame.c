/*
 * frame.c
 *	  Many bindings, stored slot by slot.
 */
#include "pack/frame.h"

Frame *
frame_create(int slot, int slots)
{
	Frame *frame = new_array(Frame, 1);

	frame->slot = slot;
	frame->slots = new_array0(Key *, slots);
	frame->copied = new_array(bool, slot);
	return frame;
}

void
frame_prepare(Frame *frame, int slot)
{
	if (frame->slots[slot] == NULL)
		frame->slots[slot] = new_array(Key, FRAME_SIZE);
	if (slot >= frame->slot)
		return;

	Key *values = frame->slots[slot];
	const Key *outer = slot_in(frame->outer, slot);

	for (int i = 0; i < frame->count; i++)
		values[i] = outer[frame->sources[i]];
	frame->copied[slot] = true;
}

Selection
apply_check(Check check, Selection selection, Entry *kept)
{
	const Key *a = input_in(selection, check.a);
	const Key *b = input_in(selection, check.b);
	int count = 0;

	selection_foreach (i, selection)
	{
		kept[count] = (Entry) i;
		count +=
			check_accepts(&check, check.a.codes[a[i]], b ? check.b.codes[b[i]] : check.constant);
	}
	return (Selection){selection.frame, kept, count};
}
