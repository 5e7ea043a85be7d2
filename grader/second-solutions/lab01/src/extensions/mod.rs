//! Extra credit.

mod blocks;
pub mod rop;
mod storage;
mod text;

pub use blocks::{copy_block, fill_pattern};
pub use rop::rop3;
pub use storage::{encode_ppm, rle_decode, rle_encode};
pub use text::{draw_text, text_width};
