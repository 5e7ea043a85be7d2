//! Rasterising as a graphics card does, so that a mesh covers each pixel exactly once.

use common::Fragment;
use common::math::{Vec2, Vec3};

use crate::barycentric::edge_function;
use crate::fill::{pixel_center, pixels_spanned};

/// The pixels of a `width` by `height` canvas that `triangle` covers, each once and in any
/// order, with the barycentric weights of its centre. A weight may be off by 1e-6.
///
/// A pixel is covered if its centre is inside the triangle. A centre exactly on an edge follows
/// the **top-left rule**: it is covered only if each edge that it is on is a top or a left edge.
///
/// - A *top* edge is horizontal, with the triangle below it on screen, at greater y.
/// - A *left* edge is not horizontal, and has the triangle to its right, at greater x.
///
/// Where a centre is on an edge, the corners are on quarters of a pixel, so an edge function
/// gives exactly zero there. The corners may run either way round, and a triangle with no area
/// covers nothing. Coordinates are between -1e7 and 1e7, and a triangle far larger than
/// the canvas must take no longer than one that just covers it.
pub fn triangle_fragments(triangle: [Vec2; 3], width: i32, height: i32) -> Vec<Fragment> {
    let [a, b, c] = triangle;
    let area = edge_function(a, b, c);
    let mut fragments = Vec::new();
    if area == 0.0 {
        return fragments;
    }
    // The edge opposite each corner, pointing clockwise on screen.
    let edges = if area.is_sign_positive() {
        [(b, c), (c, a), (a, b)]
    } else {
        [(c, b), (a, c), (b, a)]
    };
    let owned = edges.map(|(from, to)| is_top_or_left(from, to));
    for y in pixels_spanned([a.y, b.y, c.y], height) {
        for x in pixels_spanned([a.x, b.x, c.x], width) {
            let values = edges.map(|(from, to)| symmetric_edge(from, to, pixel_center(x, y)));
            if (0..3).all(|i| values[i] > 0.0 || (values[i] == 0.0 && owned[i])) {
                let weights = Vec3::from(values.map(|value| value / area.abs()));
                fragments.push(Fragment::new(x, y, weights));
            }
        }
    }
    fragments
}

/// Going clockwise on screen, a left edge climbs and a top edge runs to the right.
fn is_top_or_left(from: Vec2, to: Vec2) -> bool {
    to.y < from.y || (to.y == from.y && to.x > from.x)
}

/// The edge function, written so that swapping the ends negates it exactly, rounding and all.
/// Two neighbours then never disagree about a pixel, wherever their corners are.
fn symmetric_edge(from: Vec2, to: Vec2, p: Vec2) -> f64 {
    edge_function(p, from, to)
}
