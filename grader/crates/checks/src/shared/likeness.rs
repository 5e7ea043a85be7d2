//! Diagnosing a mistake by imitating it, or by undoing it.

use std::fmt::Debug;

use common::testing::Close;
use spec::prelude::*;

/// Whether `call` answers as `wrong` does, within `tolerance`, on each of `inputs` that is tried.
pub fn gives<T, R: Close>(
    evidence: &mut Evidence,
    inputs: impl Strategy<Value = T>,
    call: impl Fn(&mut Student, &T) -> Outcome<R>,
    wrong: impl Fn(&T) -> R,
    tolerance: impl Fn(&T) -> f64,
) -> bool {
    evidence.always(inputs, |student, input| {
        Ok(call(student, &input)?.is_close(&wrong(&input), tolerance(&input)))
    })
}

/// Those of `inputs` on which `wrong` is more than `gap` away from `right`.
pub fn telling<T: Debug, R: Close>(
    inputs: impl Strategy<Value = T>,
    right: impl Fn(&T) -> R,
    wrong: impl Fn(&T) -> R,
    gap: impl Fn(&T) -> f64,
) -> impl Strategy<Value = T> {
    inputs.prop_filter("the mistake does not show", move |input| {
        !wrong(input).is_close(&right(input), gap(input))
    })
}

/// Fits when a yes-or-no function answers as `wrong` does, both where that differs from `right`
/// and in general.
pub fn answers_like<T: Copy + Debug, S: Strategy<Value = T>>(
    inputs: fn() -> S,
    call: fn(&mut Student, T) -> Outcome<bool>,
    right: fn(T) -> bool,
    wrong: fn(T) -> bool,
) -> impl Fn(&mut Evidence) -> bool {
    move |evidence| {
        let agrees = |student: &mut Student, input| Ok(call(student, input)? == wrong(input));
        let those = |keep: fn(bool, bool) -> bool| {
            inputs().prop_filter("another kind", move |&input| {
                keep(right(input), wrong(input))
            })
        };
        evidence.always(those(|right, wrong| right != wrong), agrees)
            && evidence.always(inputs(), agrees)
            && evidence.always(those(|right, _| right), agrees)
            && evidence.always(those(|right, _| !right), agrees)
    }
}

/// Fits when a function's answers are within `tolerance` of those of `wrong`, both where that is
/// well away from `right` and in general.
pub fn computes_like<T: Clone + Debug, R: Close, S: Strategy<Value = T>>(
    inputs: fn() -> S,
    call: fn(&mut Student, &T) -> Outcome<R>,
    [right, wrong]: [fn(&T) -> R; 2],
    tolerance: f64,
) -> impl Fn(&mut Evidence) -> bool {
    move |evidence| {
        let differing = telling(inputs(), right, wrong, |_| 4.0 * tolerance);
        gives(evidence, differing, call, wrong, |_| tolerance)
            && gives(evidence, inputs(), call, wrong, |_| tolerance)
    }
}

/// Fits when `judge` always accepts what `mend` gives. `mend` calls the function with the
/// suspected mistake undone, in its arguments or in its answer, in a way that would spoil a
/// right function.
pub fn right_once_mended<T: Clone + Debug, R, S: Strategy<Value = T>>(
    inputs: fn() -> S,
    judge: fn(R, T) -> Outcome,
    mend: impl Fn(&mut Student, T) -> Outcome<R>,
) -> impl Fn(&mut Evidence) -> bool {
    move |evidence| {
        evidence.always(inputs(), |student, input| {
            Ok(judge(mend(student, input.clone())?, input).is_ok())
        })
    }
}
