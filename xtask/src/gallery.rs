//! `cargo xtask gallery`.

use std::fs;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::{cargo, output_of, root};

/// An example, the picture that it gives, and the renderer's options for it.
const PICTURES: [(&str, &str, &str); 4] = [
    ("toys.mdl", "toys.png", "--size 320 --supersample 4"),
    (
        "balloon/balloon.obj",
        "balloon.png",
        "--size 320 --supersample 4 --tilt 8",
    ),
    ("rosette.txt", "rosette.png", "--size 320 --supersample 2"),
    (
        "gyroscope.mdl",
        "gyroscope.gif",
        "--size 200 --supersample 3",
    ),
];
const MOST_BYTES: u64 = 400_000;

/// Draw docs/gallery from the renderer's examples
#[derive(Args)]
pub struct Gallery {}

impl Gallery {
    pub fn run(self) -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let gallery = root().join("docs/gallery");
        fs::create_dir_all(&gallery)?;
        let mut total = 0;
        for (example, picture, options) in PICTURES {
            output_of(
                cargo()
                    .args(["run", "--profile", "demo", "--package", "renderer", "--"])
                    .arg(format!("renderer/scenes/{example}"))
                    .args(options.split(' '))
                    .args(["--background", "151a24", "--out"])
                    .arg(scratch.path()),
            )?;
            let bytes = fs::copy(scratch.path().join(picture), gallery.join(picture))
                .with_context(|| format!("can't write docs/gallery/{picture}"))?;
            println!("drew docs/gallery/{picture} ({} KB)", bytes / 1000);
            total += bytes;
        }
        ensure!(
            total <= MOST_BYTES,
            "the gallery has {total} bytes, and may have {MOST_BYTES}. Lower a --size"
        );
        Ok(())
    }
}
