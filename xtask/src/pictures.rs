//! `cargo xtask pictures`.

use std::fs;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::{cargo, output_of, root};

/// Draw each lab's result.png by replaying its demo against the solution
#[derive(Args)]
pub struct Pictures {
    /// Such as lab06. With none, every lab
    labs: Vec<String>,
    /// Change nothing, and fail if a picture is out of date
    #[arg(long)]
    check: bool,
}

impl Pictures {
    pub fn run(self) -> Result<()> {
        let course = crate::course()?;
        let scratch = tempfile::tempdir()?;
        let drawn = scratch.path().join("result.png");
        let mut outdated = Vec::new();
        for lab in course.select(&self.labs)? {
            output_of(
                cargo()
                    .args(["lab", "run", &lab.id, "--solution", "--strict", "--replay"])
                    .arg(format!("labs/{}/demo/events.txt", lab.id))
                    .arg("--save")
                    .arg(&drawn),
            )?;
            let name = format!("labs/{}/result.png", lab.id);
            let picture = fs::read(&drawn)?;
            if fs::read(root().join(&name)).is_ok_and(|old| old == picture) {
                continue;
            }
            if self.check {
                outdated.push(name);
            } else {
                fs::write(root().join(&name), picture)
                    .with_context(|| format!("can't write {name}"))?;
                println!("drew {name}");
            }
        }
        ensure!(
            outdated.is_empty(),
            "out of date: {}. Run `cargo xtask pictures`",
            outdated.join(", ")
        );
        Ok(())
    }
}
