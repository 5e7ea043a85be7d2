//! The module added to a submission, which exports a pointer to each task's function. It is where
//! a missing function or a changed signature shows up.

use intake::Sources;
use spec::{Lab, Task};

use super::Absence;
use super::diagnostic::Diagnostic;
use super::outline::Outline;
use super::repair::Repairs;
use crate::kit::symbol;

/// The submission's file that the build starts from.
pub const ROOT: &str = "lib.rs";
pub const FILE: &str = "src/rasterlab-shim.rs";
/// What is appended to [`ROOT`]. The constant takes any attribute left dangling at the end of that
/// file, since a stray `#[cfg(test)]` would otherwise switch the shim off.
pub const DECLARATION: &str =
    "\nconst _: () = (); #[path = \"rasterlab-shim.rs\"] mod __rasterlab_shim;\n";

/// One line of imports, then one line for each task.
pub fn source(lab: &Lab, tasks: &[&Task]) -> String {
    let mut source = String::from(if lab.uses_common {
        "use ::common::{math::*, *};\n"
    } else {
        "\n"
    });
    for (index, task) in tasks.iter().enumerate() {
        let signature = &task.signature;
        let function = signature.function_in("crate");
        let (symbol, pointer) = (symbol(lab.id, task.id), signature.pointer_type());
        let line = format!(
            "#[unsafe(export_name = {symbol:?})] static TASK_{index}: {pointer} = {function};"
        );
        source += &(line.replace('\n', " ") + "\n");
    }
    source
}

/// The one of `tasks` on whose line of the shim `diagnostic` lies.
pub fn task_at<'a>(diagnostic: &Diagnostic, tasks: &[&'a Task]) -> Option<&'a Task> {
    let span = diagnostic.culprits().next()?.with_call_sites().last()?;
    (span.file_name == FILE).then(|| tasks.get(span.line_start.checked_sub(2)?).copied())?
}

/// Says why `task` can't be exported, in terms of the student's own files.
pub fn explain(
    task: &Task,
    diagnostic: &Diagnostic,
    sources: &Sources,
    repairs: &mut Repairs,
) -> Absence {
    let (owner, name) = task.id.rsplit_once("::").unwrap_or(("", task.id));
    if let Some(cause) =
        repairs.cause_of_removal(|removed| is_named(task, removed) || diagnostic.mentions(removed))
    {
        return Absence::Broken(cause);
    }
    let definition = sources.iter().find_map(|(file, text)| {
        let functions = Outline::of(text)?.functions;
        let function = functions
            .iter()
            .find(|function| is_named(task, &function.name) && function.owner.contains(owner))?;
        Some(format!("src/{file}:{}", function.line))
    });
    let wanted = match task.signature.adapter {
        None => format!(
            "It must be exported from src/lib.rs as\n    pub {}",
            task.signature.declaration(name)
        ),
        Some(_) => "Compare it with the stub in a fresh handout.".to_owned(),
    };
    let opening = match definition {
        Some(_) => format!(
            "The grader can't call `{}` as the stub declared it.",
            task.id
        ),
        None => format!("The grader can't find `{}`.", task.id),
    };
    let message = diagnostic.relocated(definition.as_deref().unwrap_or("src/lib.rs:1"));
    let index = repairs.record(format!("{opening} {wanted}\n\n{message}"));
    if definition.is_some() {
        Absence::Broken(index)
    } else {
        Absence::Missing(index)
    }
}

/// Whether a function called `name` may be this task's. Overloads such as `Mat3::mul_scalar`
/// have a longer id than the method's real name.
fn is_named(task: &Task, name: &str) -> bool {
    match task.id.rsplit_once("::") {
        Some((_, method)) => {
            method == name
                || (task.signature.adapter.is_some() && method.split('_').next() == Some(name))
        }
        None => task.id == name,
    }
}
