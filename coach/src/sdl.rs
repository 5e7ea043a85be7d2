//! Finding SDL2, and saying how to get it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

const LIBRARY_FILES: [&str; 4] = ["libSDL2.so", "libSDL2.dylib", "SDL2.lib", "libSDL2.dll.a"];
/// Where Homebrew, MacPorts and `make install` put libraries. Linkers do not all look there.
const USUAL_FOLDERS: [&str; 6] = [
    "/opt/homebrew/lib",
    "/usr/local/lib",
    "/opt/local/lib",
    "/home/linuxbrew/.linuxbrew/lib",
    "/usr/lib64",
    "/usr/lib",
];
/// The variable that tells the linker where libraries are.
const LINKER_PATH: &str = if cfg!(target_env = "msvc") {
    "LIB"
} else {
    "LIBRARY_PATH"
};

/// An SDL2 that is installed on this computer.
pub struct Installed {
    folder: PathBuf,
}

impl Installed {
    pub fn find() -> Option<Self> {
        let own_choice = env::var_os(LINKER_PATH).unwrap_or_default();
        let asked = [
            answer("pkg-config", &["--variable=libdir", "sdl2"]).map(PathBuf::from),
            env::var_os("HOMEBREW_PREFIX").map(|prefix| Path::new(&prefix).join("lib")),
            Some(format!("/usr/lib/{}-linux-gnu", env::consts::ARCH).into()),
        ];
        let folder = env::split_paths(&own_choice)
            .chain(asked.into_iter().flatten())
            .chain(USUAL_FOLDERS.map(PathBuf::from))
            .find(|folder| LIBRARY_FILES.iter().any(|file| folder.join(file).exists()))?;
        Some(Self { folder })
    }

    /// Lets a build link against it.
    pub fn show_to_linker(&self, command: &mut Command) {
        self.add_to(LINKER_PATH, command);
    }

    /// Lets a program load it. On macOS the program already holds its full path.
    pub fn show_to_loader(&self, command: &mut Command) {
        if cfg!(windows) {
            self.add_to("PATH", command);
        } else if !cfg!(target_os = "macos") {
            self.add_to("LD_LIBRARY_PATH", command);
        }
    }

    fn add_to(&self, variable: &str, command: &mut Command) {
        let before = env::var_os(variable).unwrap_or_default();
        let folders = env::split_paths(&before).filter(|folder| !folder.as_os_str().is_empty());
        if let Ok(joined) = env::join_paths(folders.chain([self.folder.clone()])) {
            command.env(variable, joined);
        }
    }

    pub fn why_unusable(&self) -> String {
        let folder = self.folder.display();
        format!("The SDL2 in {folder} did not link, and is probably older than 2.26.")
    }
}

pub fn has_cmake() -> bool {
    answer(
        &env::var("CMAKE").unwrap_or_else(|_| "cmake".to_owned()),
        &["--version"],
    )
    .is_some()
}

/// What a program prints, if it exists and succeeds.
fn answer(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output
        .status
        .success()
        .then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

const WINDOWS_ADVICE: &str = "\
Install CMake, open a new terminal and try again. SDL2 will then be built for you:
    winget install Kitware.CMake";

const MAC_ADVICE: &str = "\
Install SDL2 with Homebrew (https://brew.sh) and try again:
    brew install sdl2
Or install CMake (https://cmake.org/download), and SDL2 will be built for you.";

const LINUX_ADVICE: &str = "\
Install SDL2 and CMake and try again. If the system's SDL2 is too old, a newer one is then built:
    Debian, Ubuntu, WSL:  sudo apt install libsdl2-dev cmake
    Fedora:               sudo dnf install SDL2-devel cmake
    Arch:                 sudo pacman -S sdl2-compat cmake";

/// What to install on this system.
pub fn advice() -> &'static str {
    match env::consts::OS {
        "windows" => WINDOWS_ADVICE,
        "macos" => MAC_ADVICE,
        _ => LINUX_ADVICE,
    }
}
