//! Tells what kind of file this is.

use anyhow::{Result, bail};

use crate::lexer::Words;
use crate::scene;
use crate::source::Source;

const OBJ_KEYWORDS: [&str; 9] = ["v", "vt", "vn", "f", "g", "o", "s", "mtllib", "usemtl"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Scene,
    /// Projected triangles, which are all that a scene's last stage needs.
    Stage3,
    /// MDL or a line script.
    Script,
    Model,
}

impl Format {
    /// The text decides, and the name only where the text can't.
    pub fn of(source: &Source) -> Result<Self> {
        let path = source.path.display();
        let stem = source.stem().to_lowercase();
        let extension = source.path.extension().unwrap_or_default();
        let mut words = Words::new(&source.text);
        let Some(first) = words.peek() else {
            bail!("{path} is empty, or holds only comments.");
        };
        if source.text.trim_end_matches('\0').contains('\0') {
            bail!("{path} is not text. Give a scene file, an MDL or line script, or an OBJ model.");
        }
        Ok(
            if extension.eq_ignore_ascii_case("obj")
                || OBJ_KEYWORDS.contains(&first.text.to_lowercase().as_str())
            {
                Self::Model
            } else if !first.looks_numeric() {
                let is_scene = words.any(|word| word.text.eq_ignore_ascii_case("triangle"));
                if is_scene && stem.starts_with("scene") && !extension.eq_ignore_ascii_case("mdl") {
                    Self::Scene
                } else {
                    Self::Script
                }
            } else if words.any(scene::is_command) || stem.starts_with("scene") {
                Self::Scene
            } else if ["config", "stage1", "stage2", "z_buffer"].contains(&stem.as_str()) {
                bail!(
                    "{path} can't be drawn by itself. Give the scene.txt or stage3.txt beside it."
                );
            } else if extension.eq_ignore_ascii_case("mdl") {
                Self::Script
            } else {
                Self::Stage3
            },
        )
    }
}
