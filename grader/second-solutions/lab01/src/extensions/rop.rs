//! Raster operations: the 256 ways to combine three pixels bit by bit.

use common::Color;

pub const BLACKNESS: u8 = 0x00;
pub const NOTSRCERASE: u8 = 0x11;
pub const NOTSRCCOPY: u8 = 0x33;
pub const SRCERASE: u8 = 0x44;
pub const DSTINVERT: u8 = 0x55;
pub const PATINVERT: u8 = 0x5A;
pub const SRCINVERT: u8 = 0x66;
pub const SRCAND: u8 = 0x88;
pub const MERGEPAINT: u8 = 0xBB;
pub const MERGECOPY: u8 = 0xC0;
pub const SRCCOPY: u8 = 0xCC;
pub const SRCPAINT: u8 = 0xEE;
pub const PATCOPY: u8 = 0xF0;
pub const PATPAINT: u8 = 0xFB;
pub const WHITENESS: u8 = 0xFF;

/// A tree of multiplexers, a byte at a time.
pub fn rop3(code: u8, pattern: Color, source: Color, destination: Color) -> Color {
    let inputs = [pattern, source, destination].map(Color::to_array);
    [0, 1, 2]
        .map(|channel| multiplex(code, &inputs.map(|input| input[channel])))
        .into()
}

/// The first input chooses between the two halves of the truth table.
fn multiplex(table: u8, inputs: &[u8]) -> u8 {
    let Some((first, rest)) = inputs.split_first() else {
        return (table & 1).wrapping_neg();
    };
    let upper_half = table >> (1 << rest.len());
    (first & multiplex(upper_half, rest)) | (!first & multiplex(table, rest))
}
