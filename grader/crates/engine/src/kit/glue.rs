//! The runner's `main`, generated from the tasks' signatures.
//!
//! All decoding and encoding is compiled here, once. A submission then only has to export a
//! pointer to each function, which keeps its own build short.

use spec::Signature;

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

/// The source of a `runner::Glue`.
fn glue(signature: &Signature) -> String {
    let function = format!(
        "unsafe {{ *_address.cast::<{}>() }}",
        signature.pointer_type()
    );
    format!("|_address, _input| {}", signature.remote_call(&function))
}
