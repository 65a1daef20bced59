/*
 * instruction.h
 *	  One step as an instruction, with no cells or children yet.  Private to plan.c.
 */
#ifndef ILP_INSTRUCTION_H
#define ILP_INSTRUCTION_H

#include "pack/plan.h"
#include "pack/sharing.h"

extern Input input_of(const Engine *engine, Operand operand);

/* Has only the step's operands and slot. */
extern Instruction instruction_for(const Engine *engine, Opcode op, const Branch *branch);

extern Instruction scan_for(const Engine *engine, const Branch *branch);
extern Instruction summary_for(const Engine *engine, const Branch *branch);

/* op is OP_NUMBERS or OP_DIFFERENCE. */
extern Instruction arithmetic_for(const Engine *engine, Opcode op, const Branch *branch);

/* A negation or aggregate, which reads the cell of its goal. */
extern Instruction nested_for(const Engine *engine, const Branch *branch, int cell);

/* It accepts no outcome if it needs a constant that the data lacks. */
extern Check check_for(const Engine *engine, const Branch *branch);

extern const Moment *moment_of(const Engine *engine, const Sharing *sharing);

#endif
