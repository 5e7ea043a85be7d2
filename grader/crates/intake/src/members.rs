//! Decompressing gzip and bzip2 files, which may be several compressed members end to end.
//!
//! The crates' plain decoders stop after the first member, and their `Multi` ones fail at the
//! zeros with which some versions of `tar` pad a file.

use std::io::{self, BufRead, Read};

use bzip2::bufread::BzDecoder;
use flate2::bufread::GzDecoder;

pub(crate) fn gzip(stream: impl BufRead) -> impl Read {
    Members {
        current: Some(GzDecoder::new(stream)),
        first_byte: 0x1f,
        open: GzDecoder::new,
        close: GzDecoder::into_inner,
    }
}

pub(crate) fn bzip2(stream: impl BufRead) -> impl Read {
    Members {
        current: Some(BzDecoder::new(stream)),
        first_byte: b'B',
        open: BzDecoder::new,
        close: BzDecoder::into_inner,
    }
}

struct Members<R, D> {
    /// Absent after the last member.
    current: Option<D>,
    first_byte: u8,
    open: fn(R) -> D,
    close: fn(D) -> R,
}

impl<R: BufRead, D: Read> Read for Members<R, D> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(mut decoder) = self.current.take() {
            let count = decoder.read(buffer);
            if !matches!(count, Ok(0)) || buffer.is_empty() {
                self.current = Some(decoder);
                return count;
            }
            let mut rest = (self.close)(decoder);
            if rest.fill_buf()?.first() == Some(&self.first_byte) {
                self.current = Some((self.open)(rest));
            }
        }
        Ok(0)
    }
}
