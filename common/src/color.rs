/// A colour as a screen stores it: red, green and blue, each from 0 to 255.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Color {
    /// Red.
    pub r: u8,
    /// Green.
    pub g: u8,
    /// Blue.
    pub b: u8,
}

impl Color {
    /// (0, 0, 0).
    pub const BLACK: Self = Self::new(0, 0, 0);
    /// (255, 255, 255).
    pub const WHITE: Self = Self::new(255, 255, 255);
    /// (255, 0, 0).
    pub const RED: Self = Self::new(255, 0, 0);
    /// (0, 255, 0).
    pub const GREEN: Self = Self::new(0, 255, 0);
    /// (0, 0, 255).
    pub const BLUE: Self = Self::new(0, 0, 255);

    /// The colour with these channels.
    pub const fn new(r: u8, g: u8, b: u8) -> Self {
        Self { r, g, b }
    }

    /// The channels as `[r, g, b]`.
    pub const fn to_array(self) -> [u8; 3] {
        [self.r, self.g, self.b]
    }
}

impl From<[u8; 3]> for Color {
    fn from([r, g, b]: [u8; 3]) -> Self {
        Self { r, g, b }
    }
}
