//! Triangles for a rasteriser to try.

use common::math::Vec2;
use common::{Color, Point};
use spec::prelude::*;

use super::coverage::{Coverage, EDGE_BAND, coverage};
use super::plane::{Triangle, center, signed_area, triangle};

/// Triangles of either winding on a `width` by `height` canvas, with fractional corners. None is
/// a sliver, and each covers a few pixels.
pub fn triangles(width: i32, height: i32) -> impl Strategy<Value = Triangle> + Clone {
    let corner = (generate::number(0..=width), generate::number(0..=height));
    prop::array::uniform3(corner.prop_map(|(x, y)| Vec2::new(x, y)))
        .prop_filter("a sliver", |&corners| signed_area(corners).abs() >= 8.0)
}

/// Triangles with corners up to `reach` pixels away in any direction, and one edge that passes
/// through the middle half of a `width` by `height` canvas. `reach` is larger than the canvas.
pub fn overhanging_triangles(
    width: i32,
    height: i32,
    reach: i32,
) -> impl Strategy<Value = Triangle> + Clone {
    let far = generate::vec2(-reach..=reach);
    let through = generate::point(width / 4..=3 * width / 4, height / 4..=3 * height / 4);
    (far.clone(), far, through, 0..6_usize)
        .prop_map(|(a, c, through, order)| {
            let b = Vec2::new(f64::from(2 * through.x), f64::from(2 * through.y)) - a;
            reordered([a, b, c], order)
        })
        .prop_filter("a sliver", move |&corners| {
            signed_area(corners).abs() >= f64::from(reach).powi(2) / 8.0
        })
}

/// The corners in one of their six orders. The first three keep the winding.
pub fn reordered<T>(mut corners: [T; 3], order: usize) -> [T; 3] {
    corners.rotate_left(order % 3);
    if order >= 3 {
        corners.swap(0, 1);
    }
    corners
}

/// A colour for each corner.
pub fn colors() -> impl Strategy<Value = [Color; 3]> {
    prop::array::uniform3(generate::ink())
}

/// Two triangles on opposite sides of an edge that they share. Corners are on quarters of a
/// pixel, so edge functions are exact.
#[derive(Clone, Copy, Debug)]
pub struct Neighbours(pub [Triangle; 2]);

impl Neighbours {
    /// The triangles from the edge `shared` to each of `tips`, each [`reordered`] by its order.
    pub fn new(shared: [[f64; 2]; 2], tips: [[f64; 2]; 2], orders: [usize; 2]) -> Self {
        Self([0, 1].map(|i| reordered(triangle([shared[0], shared[1], tips[i]]), orders[i])))
    }

    /// Whether the centre of pixel (x, y) is on the shared edge, between its ends. One of the two
    /// triangles must paint such a pixel.
    pub fn share(self, x: i32, y: i32) -> bool {
        self.0
            .iter()
            .all(|&triangle| match coverage(triangle, x, y) {
                Coverage::OnEdge(weights) => {
                    weights
                        .to_array()
                        .iter()
                        .filter(|&&w| w > EDGE_BAND)
                        .count()
                        == 2
                }
                _ => false,
            })
    }
}

/// Neighbours, each of either winding, whose shared edge runs in any direction through at least
/// three pixel centres of a `width` by `height` canvas. The canvas is at least 10 by 10.
pub fn neighbours(width: i32, height: i32) -> impl Strategy<Value = Neighbours> + Clone {
    let middle = generate::point(4..=width - 5, 4..=height - 5);
    let tip = (0..=4 * width, 0..=4 * height)
        .prop_map(|(x, y)| [x, y].map(|quarters| f64::from(quarters) / 4.0));
    let step = generate::point(-3..=3, -3..=3);
    (
        middle,
        step,
        [6..=16_i32, 6..=16],
        [tip.clone(), tip],
        [0..6_usize, 0..6_usize],
    )
        .prop_filter_map(
            "not on opposite sides",
            |(middle, step, [back, on], tips, orders)| {
                let end = |quarters: i32| {
                    (center(middle.x, middle.y) + vector(step) * (f64::from(quarters) / 4.0))
                        .to_array()
                };
                let shared = [end(-back), end(on)];
                let [left, right] =
                    tips.map(|tip| signed_area(triangle([shared[0], shared[1], tip])));
                (left >= 3.0 && right <= -3.0).then(|| Neighbours::new(shared, tips, orders))
            },
        )
}

fn vector(step: Point) -> Vec2 {
    Vec2::new(step.x.into(), step.y.into())
}
