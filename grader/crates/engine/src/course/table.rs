//! The table of tasks and points in a lab's text.

use anyhow::{Context, Result};

use super::CourseLab;

const START: &str = "<!-- tasks -->";
const END: &str = "<!-- /tasks -->";

impl CourseLab {
    /// The lab's README with a fresh table between `<!-- tasks -->` and `<!-- /tasks -->`.
    pub fn with_task_table(&self, readme: &str) -> Result<String> {
        let missing = || {
            format!(
                "labs/{}/README.md needs the lines {START} and {END}",
                self.id
            )
        };
        let (before, rest) = readme.split_once(START).with_context(missing)?;
        let (_, after) = rest.split_once(END).with_context(missing)?;
        let rows: String = self
            .enabled_tasks()
            .map(|task| match task.extension {
                false => format!("| `{}` | {} |\n", task.id, task.points),
                true => format!("| `{}` (extension) | +{} |\n", task.id, task.points),
            })
            .collect();
        Ok(format!(
            "{before}{START}\n| Task | Points |\n|---|--:|\n{rows}\n{END}{after}"
        ))
    }
}
