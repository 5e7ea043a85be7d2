//! Compiling the kit from the sources that the grader carries.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use include_dir::{Dir, include_dir};

use super::{Manifest, glue};
use crate::toolchain::{Toolchain, find_program, output_of};
use crate::{Course, CourseFiles, hash};

pub const RUNNER: &str = "bin/runner";
pub const LIBRARIES: &str = "lib";

static GLAM: Dir = include_dir!("$GLAM_SOURCE");
static WIRE: Dir = include_dir!("$CARGO_MANIFEST_DIR/../wire/src");
static RUNNER_LIBRARY: Dir = include_dir!("$CARGO_MANIFEST_DIR/../runner/src");

const COMMON_FLAGS: &str =
    "--edition=2024 --cap-lints=allow -Cembed-bitcode=no -Ldependency=lib -Ldependency=build";

/// Each run of the compiler, in order. `lib` is all that a submission's build can see.
const STEPS: [&str; 5] = [
    r#"build/glam/lib.rs --crate-name=glam --crate-type=rlib --out-dir=lib -Copt-level=2
       --cfg=feature="std" --cfg=feature="f64" --cfg=feature="scalar-math""#,
    "build/common/lib.rs --crate-name=common --crate-type=rlib --out-dir=lib -Copt-level=2
     --extern=glam=lib/libglam.rlib",
    "build/wire/lib.rs --crate-name=wire --crate-type=rlib --out-dir=build -Copt-level=2
     --extern=common=lib/libcommon.rlib",
    "build/runner/lib.rs --crate-name=runner --crate-type=rlib --out-dir=build -Copt-level=2
     --extern=wire=build/libwire.rlib",
    // The submission borrows `std` and the C maths library from the runner's process.
    "build/main.rs -o bin/runner -Copt-level=1 -Cprefer-dynamic -Cstrip=symbols
     -Clink-arg=-Wl,--no-as-needed -Clink-arg=-lm --extern=common=lib/libcommon.rlib
     --extern=wire=build/libwire.rlib --extern=runner=build/librunner.rlib",
];

/// The sources of a kit, but for `glam`, which its version stands for.
pub struct Recipe {
    sources: CourseFiles,
}

impl Recipe {
    pub fn new(course: &Course) -> Self {
        let mut sources = CourseFiles::default();
        for (path, bytes) in course.files.under("common/src") {
            sources.insert(format!("common/{path}"), bytes.to_vec());
        }
        sources.embed("wire", &WIRE);
        sources.embed("runner", &RUNNER_LIBRARY);
        sources.insert("main.rs", glue::runner_main(course).into_bytes());
        Self { sources }
    }

    /// A name that changes whenever the kit would.
    pub fn key(&self, toolchain: &Toolchain) -> String {
        let settings = [
            toolchain.identity.as_str(),
            env!("GLAM_VERSION"),
            COMMON_FLAGS,
        ]
        .into_iter()
        .chain(STEPS);
        let files = self
            .sources
            .iter()
            .flat_map(|(path, bytes)| [path.as_bytes(), bytes]);
        hash(settings.map(str::as_bytes).chain(files))[..24].to_owned()
    }

    pub fn build(&self, toolchain: &Toolchain, folder: &Path) -> Result<Manifest> {
        let mut sources = self.sources.clone();
        sources.embed("glam", &GLAM);
        sources.write_to(&folder.join("build"))?;
        fs::create_dir(folder.join("bin"))?;

        let standard_library = PathBuf::from(toolchain.ask(&["--print", "target-libdir"])?);
        for step in STEPS {
            let mut rustc = Command::new(&toolchain.rustc);
            rustc
                .current_dir(folder)
                .env("CARGO_PKG_VERSION", env!("GLAM_VERSION"));
            rustc
                .args(COMMON_FLAGS.split_whitespace())
                .args(step.split_whitespace());
            output_of(rustc.arg(format!(
                "-Clink-arg=-Wl,-rpath,{}",
                standard_library.display()
            )))
            .with_context(|| {
                format!(
                    "the grader needs Rust {} or later, and a C linker (`cc`)",
                    env!("CARGO_PKG_RUST_VERSION")
                )
            })?;
        }
        fs::remove_dir_all(folder.join("build"))?;

        let linker = linker(&standard_library)?;
        let own_files = [RUNNER, "lib/libglam.rlib", "lib/libcommon.rlib"];
        let size = |path: &&str| Ok((path.into(), fs::metadata(folder.join(path))?.len()));
        Ok(Manifest {
            rustc_version: toolchain.ask(&["--version"])?,
            compiler_builtins: compiler_builtins(&standard_library)?,
            shared_libraries: shared_libraries(&[&toolchain.rustc, &linker, &folder.join(RUNNER)])?,
            sizes: own_files.iter().map(size).collect::<Result<_>>()?,
            standard_library,
            linker,
        })
    }
}

/// The toolchain's own linker. A distribution's Rust may come without one.
fn linker(standard_library: &Path) -> Result<PathBuf> {
    let bundled =
        Some(standard_library.with_file_name("bin").join("rust-lld")).filter(|path| path.exists());
    let linker = bundled
        .or_else(|| find_program(Path::new("ld")))
        .context("can't find `ld`. Install binutils")?;
    Ok(linker.canonicalize()?)
}

fn compiler_builtins(standard_library: &Path) -> Result<PathBuf> {
    let is_wanted =
        |name: &str| name.starts_with("libcompiler_builtins-") && name.ends_with(".rlib");
    let mut entries = fs::read_dir(standard_library)?.flatten();
    let found = entries.find(|entry| is_wanted(&entry.file_name().to_string_lossy()));
    Ok(found
        .context("the standard library is incomplete. Reinstall Rust")?
        .path())
}

fn shared_libraries(programs: &[&Path]) -> Result<Vec<PathBuf>> {
    let mut libraries = BTreeSet::new();
    for program in programs {
        let listing = output_of(
            Command::new("ldd")
                .arg(program)
                .env_remove("LD_LIBRARY_PATH")
                .env_remove("LD_PRELOAD"),
        )?;
        for line in listing.lines() {
            let location = line
                .rsplit("=> ")
                .next()
                .and_then(|rest| rest.rsplit_once(" (0x"));
            let Some(path) = location
                .map(|(path, _)| Path::new(path.trim()))
                .filter(|path| path.is_absolute())
            else {
                continue;
            };
            // The loader's own path is fixed in each program, so it must stay as it is written.
            libraries.insert(match (path.parent(), path.file_name()) {
                (Some(folder), Some(name)) if line.contains("/../") => {
                    folder.canonicalize()?.join(name)
                }
                _ => path.to_owned(),
            });
        }
    }
    Ok(libraries.into_iter().collect())
}
