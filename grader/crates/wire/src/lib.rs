//! The values that pass between the judge and the runner.
//!
//! The grader compiles this crate with plain `rustc` on the machine it grades on, so it depends
//! on `common` alone. That is why it does not use serde.

mod basic;
mod course_types;
mod frame;
mod grids;

pub use frame::{Reply, Request, read_frame, write_frame};

/// A type that a task can take or return.
pub trait Wire: Sized {
    /// Appends this value's bytes to `out`.
    fn put(&self, out: &mut Vec<u8>);

    /// Takes one value from the front of `input`, which is not trusted.
    fn take(input: &mut Reader) -> Option<Self>;

    /// A Rust expression for this value, for a student to paste into a test.
    fn literal(&self) -> String;

    /// Whether a function that borrows this value mutably may leave `other` in its place.
    fn may_become(&self, _other: &Self) -> bool {
        true
    }

    /// This value's bytes.
    fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.put(&mut out);
        out
    }

    /// The value at the front of `bytes`.
    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        Self::take(&mut Reader::new(bytes))
    }
}

/// The most list items and pixels in one message. A few bytes can claim a huge canvas, so the
/// size of a message does not bound the memory that it takes.
pub const MOST_ITEMS: usize = 1 << 21;

/// The unread part of a message.
pub struct Reader<'a> {
    bytes: &'a [u8],
    items_left: usize,
}

impl<'a> Reader<'a> {
    /// Starts at the front of `bytes`.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            items_left: MOST_ITEMS,
        }
    }

    /// What has not been read yet.
    pub fn rest(&self) -> &'a [u8] {
        self.bytes
    }

    fn bytes(&mut self, count: usize) -> Option<&'a [u8]> {
        self.bytes.split_off(..count)
    }

    fn claim_items(&mut self, count: usize) -> Option<()> {
        self.items_left = self.items_left.checked_sub(count)?;
        Some(())
    }
}

fn join_literals<T: Wire>(items: &[T]) -> String {
    items.iter().map(T::literal).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use common::math::{Mat3, Vec2};
    use common::{Canvas, Color, DepthBuffer, Event, Key, MouseButton, Point};

    use super::*;

    #[test]
    fn values_survive_the_trip() {
        let mut canvas = Canvas::new(7, 3);
        canvas.set(6, 1, Color::RED);
        let events = vec![
            Event::KeyUp(Key::Z),
            Event::MouseDown(MouseButton::Right, Point::new(-1, 2)),
        ];
        let value = (
            canvas,
            Some((DepthBuffer::filled(2, 0, 1.0), Mat3::IDENTITY, events)),
        );
        assert_eq!(Wire::from_bytes(&value.to_bytes()), Some(value));
    }

    #[test]
    fn a_cut_message_is_refused() {
        let bytes = vec![Some(Vec2::new(1.0, 2.0)), None].to_bytes();
        for length in 0..bytes.len() {
            assert_eq!(Vec::<Option<Vec2>>::from_bytes(&bytes[..length]), None);
        }
    }

    #[test]
    fn a_claim_of_a_huge_value_is_refused_before_allocating() {
        assert_eq!(Vec::<()>::from_bytes(&usize::MAX.to_bytes()), None);
        assert_eq!(Canvas::from_bytes(&(i32::MAX, i32::MAX).to_bytes()), None);
        assert_eq!(Canvas::from_bytes(&(-1, -1).to_bytes()), None);
        assert_eq!(Canvas::from_bytes(&(i32::MAX, 0).to_bytes()), None);
    }

    #[test]
    fn literals_are_rust() {
        let value = (Some(Vec2::new(1.0, f64::NEG_INFINITY)), vec![Key::Up]);
        assert_eq!(
            value.literal(),
            "(Some(Vec2::new(1.0, f64::NEG_INFINITY)), vec![Key::Up])"
        );
    }
}
