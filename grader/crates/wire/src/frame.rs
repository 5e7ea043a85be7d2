//! The messages of one call, and how they are delimited.

use std::io::{self, Read, Write};

use crate::{Reader, Wire};

const LONGEST_FRAME: usize = 16 << 20;

/// Sends one message: its length, then its bytes.
pub fn write_frame(channel: &mut impl Write, message: &[u8]) -> io::Result<()> {
    channel.write_all(&[&message.len().to_le_bytes(), message].concat())
}

/// Receives one message. An overlong one is an error of the kind `InvalidData`.
pub fn read_frame(channel: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; size_of::<usize>()];
    channel.read_exact(&mut length)?;
    let length = usize::from_le_bytes(length);
    if length > LONGEST_FRAME {
        return Err(io::ErrorKind::InvalidData.into());
    }
    let mut message = vec![0; length];
    channel.read_exact(&mut message)?;
    Ok(message)
}

/// The judge's request to call a function.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// The symbol under which the submission exports the function.
    pub symbol: &'a str,
    /// The arguments, one after another.
    pub arguments: &'a [u8],
}

impl<'a> Request<'a> {
    /// The message to send.
    pub fn encode(self) -> Vec<u8> {
        [self.symbol.as_bytes(), &[0], self.arguments].concat()
    }

    /// The request in a message.
    pub fn decode(message: &'a [u8]) -> Option<Self> {
        let end = message.iter().position(|&byte| byte == 0)?;
        Some(Self {
            symbol: str::from_utf8(&message[..end]).ok()?,
            arguments: &message[end + 1..],
        })
    }
}

/// The runner's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// The return value, and then each `&mut` argument.
    Returned(Vec<u8>),
    /// The function panicked.
    Panicked {
        /// What it said.
        message: String,
        /// Where, as `file:line:column`.
        location: String,
    },
    /// The submission could not be loaded, for this reason.
    NotLoaded(String),
}

impl Reply {
    /// The message to send.
    pub fn encode(self) -> Vec<u8> {
        match self {
            Self::Returned(values) => [&[0], values.as_slice()].concat(),
            Self::Panicked { message, location } => (1_u8, message, location).to_bytes(),
            Self::NotLoaded(reason) => (2_u8, reason).to_bytes(),
        }
    }

    /// The reply in a message.
    pub fn decode(message: &[u8]) -> Option<Self> {
        let input = &mut Reader::new(message);
        Some(match u8::take(input)? {
            0 => Self::Returned(input.rest().to_vec()),
            1 => Self::Panicked {
                message: Wire::take(input)?,
                location: Wire::take(input)?,
            },
            2 => Self::NotLoaded(Wire::take(input)?),
            _ => return None,
        })
    }
}
