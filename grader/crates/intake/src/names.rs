//! What can be told from a path alone. Paths here have `/` between their names.

use std::ffi::OsStr;

use crate::limits;

const ARCHIVE_ENDINGS: [&str; 11] = [
    "zip", "tar", "gz", "tgz", "7z", "xz", "txz", "bz2", "tbz2", "rar", "zst",
];

/// `name` below `folder`, either of which may be empty.
pub(crate) fn join(folder: &str, name: &str) -> String {
    match folder.is_empty() || name.is_empty() {
        true => format!("{folder}{name}"),
        false => format!("{folder}/{name}"),
    }
}

/// A path's folder and its last name.
pub(crate) fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('/').unwrap_or(("", path))
}

/// A path, its folder, and so on up to the empty path.
pub(crate) fn ancestors(path: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(path), |path| (!path.is_empty()).then(|| split(path).0))
}

/// A stored path as text. Each name is decoded alone, so that a folder in a legacy code page
/// reads the same in the path of each of its files.
pub(crate) fn decode(path: &[u8]) -> String {
    match str::from_utf8(path) {
        Ok(text) => text.to_owned(),
        Err(_) => {
            let names = path.split(|byte| b"/\\".contains(byte));
            let names: Vec<String> = names.map(common::text::decode).collect();
            names.join("/")
        }
    }
}

pub(crate) fn decode_os(path: &OsStr) -> String {
    decode(path.as_encoded_bytes())
}

/// `path` as a plain relative one, or `None` if it can't be made into one.
pub(crate) fn tidy(path: &str) -> Option<String> {
    let names: Vec<&str> = path
        .split(['/', '\\'])
        .filter(|name| !["", "."].contains(name))
        .skip_while(|name| *name == "..")
        .collect();
    let is_plain = |name: &&str| {
        *name != ".." && name.len() <= limits::NAME_BYTES && !name.contains(char::is_control)
    };
    (path.len() <= limits::PATH_BYTES && names.iter().all(is_plain)).then(|| names.join("/"))
}

/// Whether `path` is, or is inside, something that tools leave behind.
pub(crate) fn is_litter(path: &str) -> bool {
    let mut parent = "";
    path.split(['/', '\\']).any(|name| {
        let is_hidden = name.starts_with('.') && ![".", ".."].contains(&name);
        // In `src`, `target` is a module.
        let is_built = name == "target" && !parent.eq_ignore_ascii_case("src");
        parent = name;
        is_hidden || is_built || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&name)
    })
}

fn strip_ending<'a>(name: &'a str, ending: &str) -> Option<&'a str> {
    let (stem, found) = name.rsplit_once('.')?;
    found.eq_ignore_ascii_case(ending).then_some(stem)
}

/// `path` without its `.rs`, or the `.rs.txt` that Notepad makes of that.
pub(crate) fn rust_stem(path: &str) -> Option<&str> {
    strip_ending(strip_ending(path, "txt").unwrap_or(path), "rs")
}

pub(crate) fn is_manifest(path: &str) -> bool {
    split(path).1.eq_ignore_ascii_case("Cargo.toml")
}

pub(crate) fn is_archive(path: &str) -> bool {
    without_archive_ending(path) != path
}

/// Whether this is an office document, which is a zip file only on the inside.
pub(crate) fn is_document(path: &str) -> bool {
    ["docx", "xlsx", "pptx", "odt", "pages"]
        .iter()
        .any(|ending| strip_ending(path, ending).is_some())
}

/// `name` without endings such as `.zip` and `.tar.gz`.
pub fn without_archive_ending(name: &str) -> &str {
    let mut stems = ARCHIVE_ENDINGS.iter();
    match stems.find_map(|ending| strip_ending(name, ending)) {
        Some(stem) => without_archive_ending(stem),
        None => name,
    }
}

/// `stem` without what a platform or a browser adds to a name that is taken: `-1` or ` (1)`.
pub(crate) fn without_copy_mark(stem: &str) -> &str {
    stem.split(['-', ' ', '(']).next().unwrap_or(stem)
}

/// The 6 in `lab06`, `Lab 6` or `final_lab-6.zip`.
pub fn lab_number(name: &str) -> Option<u32> {
    let name = name.to_ascii_lowercase();
    name.match_indices("lab").find_map(|(at, word)| {
        let rest = name[at + word.len()..].trim_start_matches([' ', '_', '-', '#']);
        let digits = rest.split(|c: char| !c.is_ascii_digit()).next()?;
        digits.parse().ok()
    })
}

/// The numbers in `path`, by which `v10` comes after `v9`, and `work (1)` after `work`.
pub(crate) fn numbers(path: &str) -> Vec<u64> {
    path.split(|c: char| !c.is_ascii_digit())
        .filter_map(|digits| digits.parse().ok())
        .collect()
}

/// The first few of `items` in a sentence.
pub(crate) fn list(items: &[impl AsRef<str>]) -> String {
    const SHOWN: usize = 4;
    let shown: Vec<&str> = items.iter().take(SHOWN).map(AsRef::as_ref).collect();
    match items.len().saturating_sub(SHOWN) {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
