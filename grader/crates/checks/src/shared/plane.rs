//! Plane geometry for the oracles: points, triangles and outlines.

use common::math::Vec2;
use common::{Rect, Segment};

/// Points written as pairs of numbers.
pub fn points<T: Copy + Into<f64>>(pairs: &[[T; 2]]) -> Vec<Vec2> {
    pairs.iter().map(|pair| pair.map(T::into).into()).collect()
}

/// Three corners, in pixels.
pub type Triangle = [Vec2; 3];

/// A triangle written as pairs of numbers.
pub fn triangle(corners: [[f64; 2]; 3]) -> Triangle {
    corners.map(Vec2::from)
}

/// The area, positive if the corners run clockwise on screen.
pub fn signed_area([a, b, c]: Triangle) -> f64 {
    ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2.0
}

/// The centre of pixel (x, y).
pub fn center(x: i32, y: i32) -> Vec2 {
    Vec2::new(f64::from(x) + 0.5, f64::from(y) + 0.5)
}

/// `p` at the same distance from the origin, with `degrees` added to its direction.
pub fn turned(p: Vec2, degrees: f64) -> Vec2 {
    let direction = p.y.atan2(p.x) + degrees.to_radians();
    Vec2::new(direction.cos(), direction.sin()) * p.length()
}

/// The closed outline through `corners`.
pub fn edges(corners: &[Vec2]) -> impl Iterator<Item = Segment> + Clone {
    let next = corners.iter().cycle().skip(1);
    corners.iter().zip(next).map(|(&a, &b)| Segment::new(a, b))
}

/// A rectangle's corners, clockwise on screen from `min`.
pub fn corners_of(Rect { min, max }: Rect) -> [Vec2; 4] {
    [min, Vec2::new(max.x, min.y), max, Vec2::new(min.x, max.y)]
}

/// Positive if `p` is on the right of someone who walks along `line` on the screen.
pub fn side_of(line: Segment, p: Vec2) -> f64 {
    2.0 * signed_area([line.a, line.b, p])
}

/// The point that is the share `t` of the way along `line`.
pub fn along(line: Segment, t: f64) -> Vec2 {
    line.a + (line.b - line.a) * t
}

/// From `p` to the nearest point of `line`.
pub fn distance(line: Segment, p: Vec2) -> f64 {
    let step = line.b - line.a;
    let t = (p - line.a).dot(step) / step.dot(step).max(f64::MIN_POSITIVE);
    (along(line, t.clamp(0.0, 1.0)) - p).length()
}

/// The least distance from any of `points` to `outline`.
pub fn clearance(outline: &[Vec2], points: &[Vec2]) -> f64 {
    let gaps = edges(outline).flat_map(|edge| points.iter().map(move |&p| distance(edge, p)));
    gaps.fold(f64::INFINITY, f64::min)
}

/// `p` without the rounding noise of the arithmetic that made it.
pub fn tidy(p: Vec2) -> Vec2 {
    p.to_array().map(|v| (v * 1e6).round() / 1e6 + 0.0).into()
}

/// A point as a note shows it.
pub fn describe(p: Vec2) -> String {
    let Vec2 { x, y } = tidy(p);
    format!("({x}, {y})")
}
