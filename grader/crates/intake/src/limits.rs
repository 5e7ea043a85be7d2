//! How much one submission may hold. Each is far above an honest upload, even with its `target/`.

const MB: u64 = 1 << 20;

/// Files and folders, in all its archives together.
pub const ENTRIES: u64 = 200_000;
/// Archives within one another.
pub const NESTING: usize = 4;
/// Bytes that must be unpacked to reach its Rust files.
pub const UNPACKED_BYTES: u64 = 2048 * MB;
/// Bytes of Rust in its archives.
pub const RUST_BYTES: u64 = 32 * MB;
/// Bytes in one Rust file of a lab.
pub const FILE_BYTES: u64 = MB;
/// Bytes of Rust in one lab.
pub const LAB_BYTES: u64 = 4 * MB;
/// Rust files in one lab.
pub const LAB_FILES: usize = 500;
/// Bytes in a file's path.
pub const PATH_BYTES: usize = 1000;
/// Bytes in one name of a path.
pub const NAME_BYTES: usize = 255;
/// Bytes of memory that a 7z or xz archive may ask for.
pub const DICTIONARY_BYTES: u64 = 260 * MB;
