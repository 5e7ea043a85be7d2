//! Diagnosing a mistake by undoing it.

use std::fmt::Debug;

use spec::prelude::*;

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
