//! Pictures that are wrapped round a model.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use common::Color;
use common::math::Vec2;
use image::{ImageReader, Limits, RgbImage};

use crate::limits;

pub struct Texture(RgbImage);

impl Texture {
    pub fn load(path: &Path) -> Result<Self> {
        decode(path).with_context(|| format!("could not read the texture {}", path.display()))
    }

    /// The texel at `uv`. v points up, and the picture repeats.
    pub fn at(&self, uv: Vec2) -> Color {
        let index = |along: f64, size: u32| {
            // Exactly 1 is the far edge of the first copy, not the near edge of the second.
            let along = if along == 1.0 {
                along
            } else {
                along.rem_euclid(1.0)
            };
            ((along * f64::from(size)) as u32).min(size - 1)
        };
        let (width, height) = self.0.dimensions();
        self.0[(index(uv.x, width), height - 1 - index(uv.y, height))]
            .0
            .into()
    }
}

fn decode(path: &Path) -> Result<Texture> {
    ensure!(path.is_file(), "there is no such file");
    let mut reader = ImageReader::open(path)?.with_guessed_format()?;
    let mut sides = Limits::default();
    sides.max_image_width = Some(limits::SIDE as u32);
    sides.max_image_height = Some(limits::SIDE as u32);
    reader.limits(sides);
    let image = reader.decode()?.into_rgb8();
    ensure!(!image.is_empty(), "it has no pixels");
    Ok(Texture(image))
}
