/*
 * tally.c
 *	  A node's gradients by test and bin, and the best cut between the bins.
 *
 * The statistics are cut down to 32 bits, which is ample for a nomination.  They
 * are still integers, so they add and subtract exactly and in any order.
 */
#include "learn/trees/panel_internal.h"

#include <math.h>

/* Tests that are counted side by side: an addition waits for the last one to the same cell. */
#define ABREAST 8

/* The start of a row or a cell; the gradients follow, and zeros to fill the last Quad. */
#define LANE_COUNT 0
#define LANE_CURVATURE 1
#define LANE_GRADIENTS 2

/* The first cell holds the node's totals.  Then each seat has MOST_BINS, and uses what it needs. */
struct Tally
{
	Tally *next_spare;
	Quad cells[FLEXIBLE_ARRAY_MEMBER];
};

static inline Quad *
cells_of(const Panel *panel, const Tally *tally, int seat)
{
	return (Quad *) tally->cells + (size_t) (1 + seat * MOST_BINS) * panel->quads;
}

static inline const Bins *
bins_of(const Panel *panel, int seat)
{
	return &panel->bins[panel->seated.items[seat]];
}

static inline int32
lane(const Quad *cell, int n)
{
	return cell[n / 4][n % 4];
}

/* The power of two that brings a sum within 30 bits. */
static int
shift_for(Stat sum)
{
	return Max(pg_leftmost_one_pos64((uint64) sum | 1) - 29, 0);
}

void
tally_prepare(Panel *panel, const Response *response, ExampleSet sample)
{
	size_t width = response->width - 1;
	Stat curvature = 0;
	Stat gradient = 0;

	if (panel->rows == NULL)
	{
		Arena caller = arena_enter(panel->arena);

		panel->gradients = response->width - LANE_GRADIENTS;
		panel->quads = (response->width + 3) / 4;
		panel->rows = new_array0(Quad, (size_t) panel->problem->size * panel->quads);
		panel->sums = new_array(Quad, panel->quads);
		arena_enter(caller);
	}
	for (int i = 0; i < sample.count; i++)
	{
		const Stat *row = response->rows + sample.members[i] * width;

		curvature += row[0];
		for (size_t k = 1; k < width; k++)
			gradient += Abs(row[k]);
	}

	int curvature_shift = shift_for(curvature);
	int gradient_shift = shift_for(gradient);

	panel->curvature_unit = ldexp(1, curvature_shift);
	panel->gradient_unit = ldexp(1, gradient_shift);
	for (int i = 0; i < sample.count; i++)
	{
		const Stat *row = response->rows + sample.members[i] * width;
		int32 *lanes = (int32 *) (panel->rows + (size_t) sample.members[i] * panel->quads);

		lanes[LANE_COUNT] = 1;
		lanes[LANE_CURVATURE] = (int32) (row[0] >> curvature_shift);
		for (size_t k = 1; k < width; k++)
			lanes[1 + k] = (int32) ((row[k] + ((Stat) 1 << gradient_shift) / 2) >> gradient_shift);
	}
}

/* Counts ABREAST seats from first on.  Those past the last repeat it, into cells that are spare. */
static pg_attribute_always_inline void
count_abreast(const Panel *panel, Tally *tally, int first, ExampleSet examples, size_t quads)
{
	const uint8 *columns[ABREAST];
	const Quad *rows = panel->rows;
	Quad *cells = cells_of(panel, tally, first);

	for (int c = 0; c < ABREAST; c++)
	{
		const Bins *bins = bins_of(panel, Min(first + c, panel->seated.count - 1));

		columns[c] = bins->of_example;
		memset(cells + quads * MOST_BINS * c, 0, sizeof(Quad) * quads * bins->count);
	}
	for (int i = 0; i < examples.count; i++)
	{
		size_t example = examples.members[i];

		for (size_t q = 0; q < quads; q++)
		{
			Quad row = rows[example * quads + q];

#pragma GCC unroll 8
			for (size_t c = 0; c < ABREAST; c++)
				cells[(c * MOST_BINS + columns[c][example]) * quads + q] += row;
		}
	}
}

static Tally *
take_tally(Panel *panel)
{
	Tally *tally = panel->spare;

	if (tally != NULL)
	{
		panel->spare = tally->next_spare;
		return tally;
	}

	size_t cells = 1 + TYPEALIGN(ABREAST, panel->seats) * MOST_BINS;
	Arena caller = arena_enter(panel->arena);

	tally = ilp_alloc(offsetof(Tally, cells) + sizeof(Quad) * panel->quads * cells);
	arena_enter(caller);
	return tally;
}

Tally *
tally_count(Panel *panel, const Word *bits)
{
	ExampleSet examples = example_set(bits, panel->problem->size);
	Tally *tally = take_tally(panel);

	for (size_t q = 0; q < panel->quads; q++)
	{
		Quad total = {0};

		for (int i = 0; i < examples.count; i++)
			total += panel->rows[examples.members[i] * (size_t) panel->quads + q];
		tally->cells[q] = total;
	}
	for (int first = 0; first < panel->seated.count; first += ABREAST)
	{
		ilp_poll();
		if (panel->quads == 1)
			count_abreast(panel, tally, first, examples, 1);
		else
			count_abreast(panel, tally, first, examples, panel->quads);
	}
	pfree((void *) examples.members);
	return tally;
}

void
tally_release(Panel *panel, Tally *tally)
{
	tally->next_spare = panel->spare;
	panel->spare = tally;
}

void
tally_subtract(const Panel *panel, Tally *whole, const Tally *part)
{
	for (int q = 0; q < panel->quads; q++)
		whole->cells[q] -= part->cells[q];
	for (int seat = 0; seat < panel->seated.count; seat++)
	{
		Quad *cells = cells_of(panel, whole, seat);
		const Quad *less = cells_of(panel, part, seat);

		for (int i = bins_of(panel, seat)->count * panel->quads; i-- > 0;)
			cells[i] -= less[i];
	}
}

/* yes is work space for one cell. */
static pg_attribute_always_inline double
best_gain(const Panel *panel, const Tally *tally, int seat, Quad *yes, int gradients)
{
	int quads = (LANE_GRADIENTS + gradients + 3) / 4;
	const Quad *total = tally->cells;
	const Quad *cell = cells_of(panel, tally, seat);
	const Bins *bins = bins_of(panel, seat);
	int32 least = panel->demands.minimal_cases;
	int32 most = (*total)[LANE_COUNT] - least;
	double ridge = panel->demands.ridge / panel->curvature_unit + 1;
	double as_leaf = 0;
	double best = 0;

	/* No threshold parts all of this node's values from its NULLs. */
	if (bins->cuts < bins->count - 1)
		most = Min(most, (*total - cell[(size_t) (bins->count - 1) * quads])[LANE_COUNT] - 1);
	for (int q = 0; q < quads; q++)
		yes[q] = (Quad){0};
	for (int cuts = bins->cuts; cuts > 0; cuts--)
	{
		for (int q = 0; q < quads; q++)
			yes[q] += *cell++;

		double a = (*yes)[LANE_CURVATURE] + ridge;
		double b = (*total - *yes)[LANE_CURVATURE] + ridge;
		double fit = 0;

		for (int k = LANE_GRADIENTS; k < LANE_GRADIENTS + gradients; k++)
		{
			double sum_a = lane(yes, k);
			double sum_b = lane(total, k) - sum_a;

			fit += sum_a * sum_a * b + sum_b * sum_b * a;
		}

		/* Without branches, which would be hard to predict. */
		fit *= (((*yes)[LANE_COUNT] >= least) & ((*yes)[LANE_COUNT] <= most)) / (a * b);
		best = Max(best, fit);
	}
	for (int k = LANE_GRADIENTS; k < LANE_GRADIENTS + gradients; k++)
		as_leaf += (double) lane(total, k) * lane(total, k);
	return best - as_leaf / ((*total)[LANE_CURVATURE] + ridge);
}

double
tally_gain(const Panel *panel, const Tally *tally, int seat)
{
	Quad yes;
	double gain = panel->gradients == 1
					  ? best_gain(panel, tally, seat, &yes, 1)
					  : best_gain(panel, tally, seat, panel->sums, panel->gradients);

	return gain * panel->gradient_unit * panel->gradient_unit / panel->curvature_unit;
}
