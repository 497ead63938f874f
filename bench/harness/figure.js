/**
 * One row of a table: `ours` beside `theirs`, in one unit. A target bounds their ratio (`atLeast`, `atMost`)
 * or ours alone (`under`, `exactly`).
 */
function figure(what, unit, ours, theirs = null, target = null) {
  const ratio = theirs ? ours / theirs : null;
  return { what, unit, ours, theirs, ratio, target, met: target && meets(target, ours, ratio ?? NaN) };
}

function meets({ atLeast, atMost, under, exactly }, ours, ratio) {
  if (atLeast !== undefined) return ratio >= atLeast;
  if (atMost !== undefined) return ratio <= atMost;
  return under === undefined ? ours === exactly : ours < under;
}

/** By nearest rank, so the 99th percentile of under a hundred samples is their maximum. */
function percentile(samples, percent) {
  return samples.toSorted((a, b) => a - b)[Math.ceil((samples.length * percent) / 100) - 1];
}

const median = (samples) => percentile(samples, 50);
const mean = (samples) => samples.reduce((sum, sample) => sum + sample, 0) / samples.length;

module.exports = { figure, percentile, median, mean };
