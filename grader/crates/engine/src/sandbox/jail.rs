//! Limiting which files a process can open, for root on a kernel without Landlock.
//!
//! The process gets a root folder that holds only the tools, and a user of its own who can enter
//! only one workspace. The course is not in there, whatever its permissions outside.

use std::collections::BTreeSet;
use std::ffi::{CString, OsString};
use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, chown};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::{env, io, ptr};

use anyhow::Result;
use tempfile::TempDir;
use walkdir::WalkDir;

use super::{Workspace, private_folder, succeeded};

/// These ids exist in every container, and Debian and systemd give none of them to an account.
const FIRST_USER: u32 = 60_600;
const USERS: u32 = 500;

pub fn is_available() -> bool {
    // SAFETY: the call has no arguments and can't fail.
    unsafe { libc::geteuid() == 0 }
}

pub struct Jail {
    /// Keeps other users of the machine out of `root`, and removes it at the end.
    _outside: TempDir,
    root: PathBuf,
    library_path: OsString,
    workspaces_made: AtomicU32,
}

impl Jail {
    /// A jail in which each of `tools`, and `common`, has the path that it has outside.
    pub fn new(tools: &[PathBuf], common: &Path) -> Result<Self> {
        let outside = private_folder()?;
        let root = outside.path().join("root");
        for top in tools.iter().map(PathBuf::as_path).chain([common]) {
            for entry in WalkDir::new(top).follow_links(true) {
                let path = entry?.into_path();
                if path.is_file() {
                    mirror(&path, &root.join(path.strip_prefix("/")?))?;
                }
            }
        }
        for entry in WalkDir::new(&root)
            .into_iter()
            .filter_entry(|entry| entry.file_type().is_dir())
        {
            fs::set_permissions(entry?.path(), Permissions::from_mode(0o755))?;
        }
        // Without /proc and /etc, the loader finds libraries only where it is told to look.
        let is_library = |path: &&PathBuf| path.to_string_lossy().contains(".so");
        let folders: BTreeSet<&Path> = tools
            .iter()
            .filter(is_library)
            .filter_map(|path| path.parent())
            .collect();
        let library_path = env::join_paths(folders)?;
        Ok(Self {
            _outside: outside,
            root,
            library_path,
            workspaces_made: AtomicU32::new(0),
        })
    }

    pub fn library_path(&self) -> &OsString {
        &self.library_path
    }

    pub fn workspace(&self) -> io::Result<Workspace> {
        let user = FIRST_USER + self.workspaces_made.fetch_add(1, Ordering::Relaxed) % USERS;
        let folder = tempfile::Builder::new()
            .permissions(Permissions::from_mode(0o700))
            .tempdir_in(&self.root)?;
        chown(folder.path(), Some(user), Some(user))?;
        Ok(Workspace {
            folder,
            user: Some(user),
        })
    }

    pub fn cell(&self, user: u32) -> Cell {
        Cell {
            root: CString::new(self.root.as_os_str().as_bytes()).expect("a path has no NUL"),
            user,
        }
    }
}

/// Links `original` to `copy`, or copies it if a link is impossible or would be unreadable.
fn mirror(original: &Path, copy: &Path) -> io::Result<()> {
    if copy.exists() {
        return Ok(());
    }
    fs::create_dir_all(copy.parent().unwrap_or(copy))?;
    let original = original.canonicalize()?;
    let mode = fs::metadata(&original)?.permissions().mode();
    let others_as_owner = mode & 0o007 == (mode >> 6) & 0o005;
    if others_as_owner && fs::hard_link(&original, copy).is_ok() {
        return Ok(());
    }
    fs::copy(&original, copy)?;
    fs::set_permissions(copy, Permissions::from_mode(0o755))
}

/// What a new process needs to lock itself in, prepared before `fork`.
pub struct Cell {
    root: CString,
    user: u32,
}

impl Cell {
    /// The working folder must already be inside the jail.
    pub fn enter(&self) -> io::Result<()> {
        // SAFETY: the only pointers are a live C string, and null for an empty list.
        unsafe {
            succeeded(libc::chroot(self.root.as_ptr()))?;
            succeeded(libc::setgroups(0, ptr::null()))?;
            succeeded(libc::setgid(self.user))?;
            succeeded(libc::setuid(self.user))?;
        }
        Ok(())
    }
}
