// A page's score is `{ precision, recall }`, with null for a side that does not apply: no prediction, or no label.

/** A value is right if it is any of the labelled ones. */
export function scoreValue(predicted, labelled = [], key = String) {
  const hit = Number(predicted != null && labelled.some((label) => key(label) === key(predicted)));
  return { precision: predicted == null ? null : hit, recall: labelled.length ? hit : null };
}

/** Texts are compared as bags of four-word runs. A shorter text is one run. */
export function scoreText(predicted, labelled) {
  const [ours, theirs] = [runsOf(predicted), runsOf(labelled)];
  const unmatched = new Map();
  for (const run of theirs) unmatched.set(run, (unmatched.get(run) ?? 0) + 1);
  const shared = ours.filter((run) => unmatched.get(run) > 0 && unmatched.set(run, unmatched.get(run) - 1)).length;
  return {
    precision: ours.length ? shared / ours.length : null,
    recall: theirs.length ? shared / theirs.length : null,
  };
}

function runsOf(text) {
  const words = text?.split(/[^\p{L}\p{N}_]+/u).filter(Boolean) ?? [];
  const starts = words.length > 4 ? words.slice(0, -3) : words.slice(0, 1);
  return starts.map((_, start) => words.slice(start, start + 4).join(' '));
}

/** Every page weighs the same. */
export function summarise(scores) {
  const [precision, recall] = ['precision', 'recall'].map((side) => {
    const values = scores.map((score) => score[side]).filter((value) => value !== null);
    return values.length && values.reduce((sum, value) => sum + value) / values.length;
  });
  return { precision, recall, f1: precision && recall && 2 / (1 / precision + 1 / recall) };
}
