//! Archives that are valid, but that few tools make.

use std::fs;
use std::io::Read;

use intake::{Error, Sources, Submission};
use sample_class::pack;
use tar::EntryType;

fn work() -> Sources {
    let files = [
        ("lib.rs", "mod line;"),
        ("line.rs", "pub fn draw_line() {}"),
    ];
    files.map(|(name, text)| (name.into(), text.into())).into()
}

fn read(archive: &[u8]) -> Result<Submission, Error> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("upload");
    fs::write(&path, archive).unwrap();
    intake::read(&path, &[("lab06".into(), work())].into())
}

fn tar(kind: EntryType) -> Vec<u8> {
    let mut tar = tar::Builder::new(Vec::new());
    for (name, text) in work() {
        let mut header = tar::Header::new_gnu();
        header.set_entry_type(kind);
        header.set_size(text.len() as u64);
        tar.append_data(&mut header, format!("lab06/src/{name}"), text.as_bytes())
            .unwrap();
    }
    tar.into_inner().unwrap()
}

fn all(mut stream: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    stream.read_to_end(&mut bytes).unwrap();
    bytes
}

#[test]
fn every_member_is_read_and_padding_is_not() {
    type Compressor = fn(&[u8]) -> Vec<u8>;
    let compressors: [Compressor; 2] = [
        |bytes| all(flate2::read::GzEncoder::new(bytes, Default::default())),
        |bytes| all(bzip2::read::BzEncoder::new(bytes, Default::default())),
    ];
    for compress in compressors {
        for padding in [0, 700] {
            // The first member ends between two files, where a tar archive could end too.
            let members = tar(EntryType::Regular);
            let mut archive: Vec<u8> = members.chunks(1024).flat_map(compress).collect();
            archive.resize(archive.len() + padding, 0);
            assert_eq!(read(&archive).unwrap().labs["lab06"].files, work());
        }
    }
}

#[test]
fn a_contiguous_file_is_a_file() {
    let submission = read(&tar(EntryType::Continuous)).unwrap();
    assert_eq!(submission.labs["lab06"].files, work());
}

#[test]
fn a_7z_archive_that_asks_too_much_is_not_called_damaged() {
    const LZMA2: [u8; 3] = [0x21, 0x21, 1];
    let mut archive = pack::seven_zip(&pack::file("a.rs", "x"));
    let coder = archive
        .windows(3)
        .rposition(|bytes| bytes == LZMA2)
        .unwrap();
    // A dictionary of 1 GB. The header's checksum, and the checksum of that, must follow.
    archive[coder + 3] = 36;
    let header = 32 + usize::from(archive[12]);
    for (at, covered) in [(28, header..archive.len()), (8, 12..32)] {
        let mut checksum = flate2::Crc::new();
        checksum.update(&archive[covered]);
        archive[at..at + 4].copy_from_slice(&checksum.sum().to_le_bytes());
    }
    let message = read(&archive).unwrap_err().to_string();
    assert!(message.contains("more than 260 MB of memory"), "{message}");
}
