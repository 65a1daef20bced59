/*
 * libfuzzer.c
 *	  libFuzzer's way in to the target that ILP_FUZZ_TARGET names.
 */
#include "../c/fuzz_targets.h"

extern int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	const char *name = getenv("ILP_FUZZ_TARGET");
	const FuzzTarget *target = fuzz_targets;

	while (target->name != NULL && (name == NULL || strcmp(target->name, name) != 0))
		target++;
	if (target->name == NULL)
		ilp_fail(FAULT_PARAMETER, NULL, NULL, "ILP_FUZZ_TARGET names no target");
	fuzz_one(target, (const char *) data, size);
	return 0;
}
