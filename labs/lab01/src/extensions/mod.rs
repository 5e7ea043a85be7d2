//! Extra credit: storing pixels, moving them, combining them and making text of them.

mod blocks;
mod ppm;
pub mod rop;
mod runs;
mod text;

pub use blocks::{copy_block, fill_pattern};
pub use ppm::encode_ppm;
pub use rop::rop3;
pub use runs::{rle_decode, rle_encode};
pub use text::{draw_text, text_width};
