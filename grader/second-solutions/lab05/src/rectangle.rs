//! A rectangle that the arrow keys turn and scale.

use common::Key;
use common::math::Vec2;

use crate::pivot::turn;

/// The middle of the bounding box.
pub fn center(corners: [Vec2; 4]) -> Vec2 {
    let middle = |mut values: [f64; 4]| {
        values.sort_by(f64::total_cmp);
        values[0].midpoint(values[3])
    };
    Vec2::new(
        middle(corners.map(|corner| corner.x)),
        middle(corners.map(|corner| corner.y)),
    )
}

/// Moves each corner directly, with no matrix.
pub fn apply_key(corners: [Vec2; 4], key: Key) -> [Vec2; 4] {
    corners.map(|corner| match key {
        Key::Right => turn(corner, center(corners), 10.0),
        Key::Left => turn(corner, center(corners), 350.0),
        Key::Up => corner + (corner - corners[0]) * 0.1,
        Key::Down => corner - (corner - corners[0]) * (1.0 / 11.0),
        _ => corner,
    })
}
