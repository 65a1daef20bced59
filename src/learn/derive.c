#include "learn/derive.h"
char *
derive_bias(const Derivation *derivation)
{
	ilp_fail(FAULT_PARAMETER, NULL, "Pass a bias.", "a bias is required");
}
