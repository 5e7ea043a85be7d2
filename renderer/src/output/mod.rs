//! The folder that everything is written to.

mod names;

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use common::Canvas;
use common::text::printable;
use image::codecs::pnm::{PnmEncoder, PnmSubtype, SampleEncoding};
use image::{ImageFormat, RgbImage};

pub use names::{Names, plain_name};

pub struct Folder {
    path: PathBuf,
    /// Whether each file's path is printed once it is written.
    announces: bool,
}

impl Folder {
    /// The folder is only made when there is something to write.
    pub fn new(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            announces: true,
        }
    }

    /// A folder inside this one, for files that are too many to list.
    pub fn inner(&self, name: &str) -> Result<Self> {
        let path = self.path_of(name);
        ensure!(
            !path.is_symlink(),
            "{} is a link, which may lead out of the folder. Remove it, or use another --out.",
            path.display()
        );
        let announces = false;
        Ok(Self { path, announces })
    }

    pub fn path_of(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }

    /// Writes the file `name`. An older one stays as it is until the new one is complete, and a
    /// link of that name is replaced, not followed.
    pub fn write(
        &self,
        name: &str,
        fill: impl FnOnce(&mut BufWriter<File>) -> Result<()>,
    ) -> Result<()> {
        let path = self.path_of(name);
        let draft = Draft(self.path_of(&format!(".{name}.{}.part", std::process::id())));
        let failed = || format!("could not write {}", path.display());
        fs::create_dir_all(&self.path).with_context(failed)?;
        let mut file = BufWriter::new(File::create_new(&draft.0).with_context(failed)?);
        fill(&mut file).with_context(failed)?;
        file.flush().with_context(failed)?;
        drop(file);
        fs::rename(&draft.0, &path).with_context(failed)?;
        if self.announces {
            announce(&path.to_string_lossy());
        }
        Ok(())
    }

    /// Writes a picture in the format that the extension of `name` says.
    pub fn save(&self, name: &str, canvas: &Canvas) -> Result<()> {
        let image = to_image(canvas);
        self.write(name, |file| {
            match ImageFormat::from_path(name)? {
                ImageFormat::Pnm => {
                    let ppm = PnmSubtype::Pixmap(SampleEncoding::Binary);
                    image.write_with_encoder(PnmEncoder::new(file).with_subtype(ppm))?;
                }
                format => image.write_to(file, format)?,
            }
            Ok(())
        })
    }
}

/// A file that is being written, and is removed if that stops half way.
struct Draft(PathBuf);

impl Drop for Draft {
    fn drop(&mut self) {
        // A finished draft has been renamed, so there is usually nothing to remove.
        let _ = fs::remove_file(&self.0);
    }
}

pub fn to_image(canvas: &Canvas) -> RgbImage {
    let (width, height) = (canvas.width() as u32, canvas.height() as u32);
    RgbImage::from_raw(width, height, canvas.to_rgb_bytes()).expect("a canvas has every pixel")
}

/// Prints a result. Nobody reading it, as after `| head`, is no reason to stop drawing.
pub fn announce(line: &str) {
    let _ = writeln!(io::stdout(), "{}", printable(line));
}
