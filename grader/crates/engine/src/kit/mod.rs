//! The kit: `common` and the runner, built once for each toolchain and kept in a cache.

mod compile;
mod glue;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, io};

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use tempfile::TempDir;

pub(crate) use glue::symbol;

use crate::Course;
use crate::toolchain::Toolchain;

const MANIFEST: &str = "kit.json";
const UNUSED_FOR: Duration = Duration::from_secs(30 * 24 * 3600);

/// Where kits are kept: `rasterlab` in the XDG cache folder. It is safe to delete.
pub fn cache_folder() -> Option<PathBuf> {
    let from_variable = |name| {
        env::var_os(name)
            .map(PathBuf::from)
            .filter(|path| path.is_absolute())
    };
    let base =
        from_variable("XDG_CACHE_HOME").or_else(|| Some(from_variable("HOME")?.join(".cache")))?;
    Some(base.join("rasterlab"))
}

pub(crate) struct Kit {
    pub toolchain: Toolchain,
    pub manifest: Manifest,
    folder: PathBuf,
    /// Holds the kit when there is no cache to write to.
    _scratch: Option<TempDir>,
}

/// What was learnt while the kit was built.
#[derive(Serialize, Deserialize)]
pub(crate) struct Manifest {
    pub rustc_version: String,
    /// The folder of the standard library.
    pub standard_library: PathBuf,
    pub compiler_builtins: PathBuf,
    pub linker: PathBuf,
    /// What the compiler, the linker and the runner load when they start.
    pub shared_libraries: Vec<PathBuf>,
    /// The size of each of the kit's own files, to notice a damaged cache.
    sizes: Vec<(PathBuf, u64)>,
}

impl Kit {
    /// Finds the kit for this course and the current toolchain, or builds it.
    pub fn open(course: &Course) -> Result<Self> {
        let toolchain = Toolchain::find()?;
        let recipe = compile::Recipe::new(course);
        let name = format!("kit-{}", recipe.key(&toolchain));
        let cached = cache_folder().map(|cache| cache.join(&name));
        if let Some(folder) = cached
            && let Some(manifest) = Manifest::read(&folder)
        {
            return Ok(Self {
                toolchain,
                manifest,
                folder,
                _scratch: None,
            });
        }

        let (cache, _lock, scratch) = match cache_folder()
            .and_then(|cache| Some((lock(&cache).ok()?, cache)))
        {
            Some((lock, cache)) => (cache, Some(lock), None),
            None => {
                eprintln!(
                    "Can't write to the cache folder. Set XDG_CACHE_HOME to make later runs quicker."
                );
                let scratch =
                    TempDir::new().context("can't make a temporary folder. Check TMPDIR")?;
                (scratch.path().to_owned(), None, Some(scratch))
            }
        };
        let folder = cache.join(name);
        // Another grader may have built it while this one waited for the lock.
        let manifest = match Manifest::read(&folder) {
            Some(manifest) => manifest,
            None => {
                eprintln!("Building the grader's libraries, once for this toolchain...");
                build_in_place(&recipe, &toolchain, &cache, &folder).with_context(|| {
                    format!("can't build the grader's libraries in {}", cache.display())
                })?
            }
        };
        Ok(Self {
            toolchain,
            manifest,
            folder,
            _scratch: scratch,
        })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn runner(&self) -> PathBuf {
        self.folder.join(compile::RUNNER)
    }

    /// The folder that holds `common` and what it depends on.
    pub fn libraries(&self) -> PathBuf {
        self.folder.join(compile::LIBRARIES)
    }
}

impl Manifest {
    /// The manifest of the kit in `folder`, if that kit is whole.
    fn read(folder: &Path) -> Option<Self> {
        let manifest: Self = serde_json::from_slice(&fs::read(folder.join(MANIFEST)).ok()?).ok()?;
        let has_size = |(path, size): &(PathBuf, u64)| {
            fs::metadata(folder.join(path)).is_ok_and(|f| f.len() == *size)
        };
        let whole = manifest.sizes.iter().all(has_size)
            && manifest.shared_libraries.iter().all(|path| path.exists());
        // The date marks the kit as in use. A read-only cache does without.
        let _ = File::open(folder).and_then(|folder| folder.set_modified(SystemTime::now()));
        whole.then_some(manifest)
    }
}

/// The kernel drops this lock if the process dies, so a killed build blocks nobody.
fn lock(cache: &Path) -> io::Result<File> {
    fs::create_dir_all(cache)?;
    let file = File::create(cache.join("lock"))?;
    file.lock()?;
    Ok(file)
}

/// Builds beside `folder` and then renames, so that a kit is either whole or absent.
fn build_in_place(
    recipe: &compile::Recipe,
    toolchain: &Toolchain,
    cache: &Path,
    folder: &Path,
) -> Result<Manifest> {
    remove_leftovers(cache, folder)?;
    let building = TempDir::with_prefix_in("building-", cache)?;
    let manifest = recipe.build(toolchain, building.path())?;
    fs::write(
        building.path().join(MANIFEST),
        serde_json::to_vec(&manifest)?,
    )?;
    fs::rename(building.path(), folder)?;
    Ok(manifest)
}

/// Removes killed builds, kits that have long gone unused, and the `damaged` one.
fn remove_leftovers(cache: &Path, damaged: &Path) -> io::Result<()> {
    for entry in fs::read_dir(cache)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_old = entry
            .metadata()?
            .modified()?
            .elapsed()
            .is_ok_and(|age| age > UNUSED_FOR);
        if name.starts_with("building-")
            || (name.starts_with("kit-") && is_old)
            || entry.path() == damaged
        {
            // A killed build's compiler may still be writing here. The next build tries again.
            let _ = fs::remove_dir_all(entry.path());
        }
    }
    Ok(())
}
