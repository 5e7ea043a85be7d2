//! The runner's `main`, generated from the tasks' signatures.
//!
//! All decoding and encoding is compiled here, once. A submission then only has to export a
//! pointer to each function, which keeps its own build short.

use spec::{Passing, Signature};

use crate::Course;

/// The name under which a submission exports a task's function.
pub(crate) fn symbol(lab: &str, task: &str) -> String {
    format!("{lab}::{task}")
}

pub(super) fn runner_main(course: &Course) -> String {
    let mut entries = String::new();
    for lab in course.labs.iter().map(|lab| (lab.checks)()) {
        for task in &lab.tasks {
            entries += &format!(
                "({:?}, {}),\n",
                symbol(lab.id, task.id),
                glue(&task.signature)
            );
        }
    }
    format!(
        "use common::{{math::*, *}};\nuse wire::Wire;\nfn main() {{ runner::serve(&[\n{entries}]) }}\n"
    )
}

/// The source of a `runner::Glue`. Its own variables start with `_`, which no parameter does.
fn glue(signature: &Signature) -> String {
    let parameters = signature.parameters.iter();
    let take: String = parameters
        .clone()
        .map(|parameter| {
            format!(
                "let mut {}: {} = Wire::take(_input)?; ",
                parameter.name,
                parameter.owned_type()
            )
        })
        .collect();
    let put_back: String = parameters
        .filter(|parameter| parameter.passing() == Passing::Mutable)
        .map(|parameter| format!("{}.put(&mut _output); ", parameter.name))
        .collect();
    format!(
        "|_address, _input| {{ {take}let _function = unsafe {{ *_address.cast::<{}>() }}; \
         let mut _output = _function({}).to_bytes(); {put_back}Some(_output) }}",
        signature.pointer_type(),
        signature.arguments()
    )
}
