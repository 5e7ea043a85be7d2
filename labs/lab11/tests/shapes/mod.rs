//! What the tests of the core and of the extensions share.

use common::Rect;
use common::math::Vec2;
use common::testing::{enclosed_area, encloses};

pub const WINDOW: Rect = Rect::new(Vec2::new(0.0, 0.0), Vec2::new(10.0, 6.0));

pub fn polygon(corners: &[[i32; 2]]) -> Vec<Vec2> {
    corners
        .iter()
        .map(|corner| corner.map(f64::from).into())
        .collect()
}

/// Fails unless `got` has just these pieces, each given by its area and a point inside it.
#[track_caller]
pub fn assert_pieces(got: &[Vec<Vec2>], expected: &[(f64, [f64; 2])]) {
    let areas: Vec<f64> = got.iter().map(|piece| enclosed_area(piece)).collect();
    for &(area, point) in expected {
        let fits = |i: usize| (areas[i] - area).abs() < 1e-4 && encloses(&got[i], point.into());
        assert!(
            (0..got.len()).any(fits),
            "expected an outline of area {area} round {point:?}\ngot the areas {areas:?} from {got:?}"
        );
    }
    let count = areas
        .iter()
        .filter(|&&area| area.is_nan() || area > 1e-4)
        .count();
    assert_eq!(count, expected.len(), "wrong number of pieces in {got:?}");
}
