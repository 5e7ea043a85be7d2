//! Raster operations: the 256 ways to combine three pixels bit by bit.

use common::Color;

/// Black, whatever the inputs.
pub const BLACKNESS: u8 = 0x00;
/// `!(source | destination)`.
pub const NOTSRCERASE: u8 = 0x11;
/// `!source`.
pub const NOTSRCCOPY: u8 = 0x33;
/// `source & !destination`.
pub const SRCERASE: u8 = 0x44;
/// `!destination`.
pub const DSTINVERT: u8 = 0x55;
/// `pattern ^ destination`.
pub const PATINVERT: u8 = 0x5A;
/// `source ^ destination`.
pub const SRCINVERT: u8 = 0x66;
/// `source & destination`.
pub const SRCAND: u8 = 0x88;
/// `!source | destination`.
pub const MERGEPAINT: u8 = 0xBB;
/// `pattern & source`.
pub const MERGECOPY: u8 = 0xC0;
/// `source`.
pub const SRCCOPY: u8 = 0xCC;
/// `source | destination`.
pub const SRCPAINT: u8 = 0xEE;
/// `pattern`.
pub const PATCOPY: u8 = 0xF0;
/// `pattern | !source | destination`.
pub const PATPAINT: u8 = 0xFB;
/// White, whatever the inputs.
pub const WHITENESS: u8 = 0xFF;

/// Combines three colours, bit by bit, by the truth table in `code`.
///
/// Each of the result's 24 bits depends only on the bits in the same place of the same channel
/// of `pattern`, `source` and `destination`. Call those p, s and d. The result's bit is bit
/// number `4p + 2s + d` of `code`, where bit 0 is the least significant.
///
/// So the code 0xF0 gives the pattern, 0xCC the source and 0xAA the destination. All 256 codes
/// are valid, not only the 15 that have names.
pub fn rop3(code: u8, pattern: Color, source: Color, destination: Color) -> Color {
    todo!("rop3")
}
