/*
 * learner.c
 *	  Running a learner, with or without cross-validation.
 */
#include "learn/team.h"

/* The examples of the folds from first to last. */
static Word *
examples_of_folds(const Problem *problem, int first, int last)
{
	Word *bits = bits_empty(problem->size);

	ilp_poll();
	vector_foreach (segment, problem->segments)
		for (int i = segment->from;
			 segment->fold >= first && segment->fold <= last && i < segment->to; i++)
			bits_set(bits, i);
	return bits;
}

static Training
training_without(const Problem *problem, int fold)
{
	Training training = {problem->all.bits, fold};

	if (fold > 0 && option_is(problem->options->folding, "time"))
		training = (Training){examples_of_folds(problem, 0, fold - 1), -1};
	else if (fold > 0)
		training.bits =
			bits_minus(problem->all.bits, examples_of_folds(problem, fold, fold), problem->size);
	if (bits_count(training.bits, problem->size) == 0)
		ilp_fail(FAULT_DATA, NULL, "Give some examples another fold, or fold 0.",
				 "fold %d leaves no examples to learn from", problem->fold_names[fold]);
	return training;
}

/* Each fold on an engine of its own, so that nothing is shared but the store. */
static void
learn_serially(const Learner *learner, Problem *problem, const Training *trainings, int count,
			   Theory **theories)
{
	Engine *shared = problem->engine;

	for (int i = 0; i < count; i++)
	{
		problem->engine =
			engine_create(problem->store, option_is(problem->options->execution, "packed"));
		learner->learn(problem, &trainings[i], 1, &theories[i]);
		engine_add_times(shared, problem->engine);
		engine_destroy(problem->engine);
	}
	problem->engine = shared;
}

static Trial
try_theory(const Problem *problem, Theory *theory, ExampleSet examples, Predictions *predictions)
{
	for (int i = 0; i < examples.count; i++)
		memset(prediction_of(predictions, examples.members[i]), 0,
			   sizeof(double) * predictions->width);
	theory_number(theory);
	theory_predict(problem->engine, theory, &problem->outcome, examples, predictions);
	return (Trial){theory,
				   metrics_compute(&problem->outcome, &problem->truth, predictions, examples)};
}

Learned
learner_run(const Learner *learner, Problem *problem)
{
	int count = problem->folds + 1;
	Training *trainings = new_array(Training, count);
	Theory **theories = new_array(Theory *, count);
	Learned learned = {new_array(Trial, count),
					   predictions_create(&problem->outcome, problem->size)};

	if (learner->needs_classes && outcome_classes(&problem->outcome) == 0)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Give {\"task\": \"classification\"}, or use ilp_tilde for numbers.",
				 "ilp_%s needs one target with classes", learner->name);
	for (int fold = 0; fold < count; fold++)
		trainings[fold] = training_without(problem, fold);
	if (option_is(problem->options->cv, "serial"))
		learn_serially(learner, problem, trainings, count, theories);
	else
		team_learn(learner, problem, trainings, count, theories);

	for (int fold = 0; fold < count; fold++)
		learned.trials[fold] = try_theory(
			problem, theories[fold],
			fold == 0 ? problem->all
					  : example_set(examples_of_folds(problem, fold, fold), problem->size),
			&learned.predictions);
	learned.pooled =
		metrics_compute(&problem->outcome, &problem->truth, &learned.predictions,
						example_set(examples_of_folds(problem, 1, problem->folds), problem->size));
	return learned;
}

Tuning
learner_tune(const Learner *learner, Problem *problem, Options *const *options, int count)
{
	Tuning tuning = {0, new_array(Metrics, count), new_array(int, count)};
	const Bias *bias = problem->bias;
	Bias *deeper = copy_array(Bias, bias, 1);
	Arena kept = NULL;

	problem->bias = deeper;
	for (int i = 0; i < count && (i == 0 || !problem_out_of_time(problem)); i++, tuning.tried++)
	{
		Arena arena = arena_create("ilp trial");
		Arena caller = arena_enter(arena);

		problem->options = options[i];
		deeper->max_lookahead =
			option_is_given(options[i], "lookahead") ? options[i]->lookahead : bias->max_lookahead;

		Learned learned = learner_run(learner, problem);

		arena_enter(caller);
		tuning.metrics[i] = learned.pooled;
		tuning.sizes[i] = theory_size(learned.trials[0].theory);
		if (i == 0 || metrics_better(&learned.pooled, &tuning.learned.pooled))
		{
			Arena beaten = kept;

			kept = arena;
			arena = beaten;
			tuning.best = i;
			tuning.learned = learned;
		}
		if (arena != NULL)
			arena_destroy(arena);
	}
	problem->options = options[tuning.best];
	problem->hit_depth = false;
	return tuning;
}
