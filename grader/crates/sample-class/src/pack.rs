//! Making archives in memory.

use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;
use sevenz_rust2::{ArchiveEntry, ArchiveWriter};
use zip::write::{SimpleFileOptions, ZipWriter};

/// Each file's path and contents.
pub type Files = Vec<(String, Vec<u8>)>;

/// One file.
pub fn file(name: &str, contents: impl Into<Vec<u8>>) -> Files {
    vec![(name.to_owned(), contents.into())]
}

/// `files`, with `prefix` in front of each path.
pub fn under(prefix: &str, files: &Files) -> Files {
    let moved = |(name, bytes): &(String, Vec<u8>)| (format!("{prefix}{name}"), bytes.clone());
    files.iter().map(moved).collect()
}

/// A zip file.
pub fn zip(files: &Files) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let options = SimpleFileOptions::default().compression_level(Some(1));
        zip.start_file(name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A compressed tar file.
pub fn tar_gz(files: &Files) -> Vec<u8> {
    let mut tar = tar::Builder::new(GzEncoder::new(Vec::new(), Compression::fast()));
    for (name, bytes) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        header.set_mode(0o644);
        tar.append_data(&mut header, name, &bytes[..]).unwrap();
    }
    tar.into_inner().unwrap().finish().unwrap()
}

/// A 7z file.
pub fn seven_zip(files: &Files) -> Vec<u8> {
    let mut archive = ArchiveWriter::new(Cursor::new(Vec::new())).unwrap();
    let small = sevenz_rust2::encoder_options::Lzma2Options::from_level(0);
    archive.set_content_methods(vec![small.into()]);
    for (name, bytes) in files {
        let entry = ArchiveEntry::new_file(name);
        archive.push_archive_entry(entry, Some(&bytes[..])).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Writes `files` below `folder`.
pub fn write(folder: &Path, files: &Files) {
    for (name, bytes) in files {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
}
