//! A line and a convex window: what is visible, and scenes to try.

use common::math::Vec2;
use common::{Rect, Segment};
use spec::prelude::*;

use crate::shared::plane::{
    along, clearance, corners_of, describe, distance, edges, points, side_of, tidy,
};

pub const TOLERANCE: f64 = 1e-6;
/// The window of the examples.
pub const WINDOW: Rect = Rect::new(Vec2::new(0.0, 0.0), Vec2::new(10.0, 6.0));

#[derive(Clone, Debug)]
pub struct Scene {
    pub line: Segment,
    pub window: Vec<Vec2>,
}

impl Scene {
    /// The least and greatest t of a visible point. Each is an end of the line, or is where the
    /// line meets the line of an edge.
    pub fn visible_range(&self) -> Option<(f64, f64)> {
        let meetings = edges(&self.window).map(|edge| {
            let [a, b] = [self.line.a, self.line.b].map(|end| side_of(edge, end));
            a / (a - b)
        });
        let visible = meetings
            .chain([0.0, 1.0])
            .filter(|t| (0.0..=1.0).contains(t) && self.contains(along(self.line, *t), 1e-9));
        Some((visible.clone().reduce(f64::min)?, visible.reduce(f64::max)?))
    }

    pub fn visible_part(&self) -> Option<Segment> {
        let (first, last) = self.visible_range()?;
        Some(Segment::new(
            along(self.line, first),
            along(self.line, last),
        ))
    }

    /// Whether `p` is on the same side of every edge, or within `slack` of the border.
    fn contains(&self, p: Vec2, slack: f64) -> bool {
        let sides = edges(&self.window).map(|edge| side_of(edge, p));
        sides.clone().all(|side| side > 0.0)
            || sides.clone().all(|side| side < 0.0)
            || clearance(&self.window, &[p]) <= slack
    }

    /// The window, if it came from [`corners_of`].
    pub fn rect(&self) -> Rect {
        Rect::new(self.window[0], self.window[2])
    }

    /// The same scene with the window listed the other way round.
    pub fn rewound(mut self) -> Self {
        self.window.reverse();
        self
    }

    /// The same scene with the line pointing the other way.
    pub fn backwards(mut self) -> Self {
        self.line = reversed(self.line);
        self
    }

    /// The same scene scaled about the origin, and then moved.
    pub fn placed(self, scale: f64, shift: Vec2) -> Self {
        let place = |p: Vec2| tidy(p * scale + shift);
        Self {
            line: Segment::new(place(self.line.a), place(self.line.b)),
            window: self.window.into_iter().map(place).collect(),
        }
    }

    pub fn is_cut(&self) -> bool {
        self.visible_range()
            .is_some_and(|range| range != (0.0, 1.0))
    }

    /// A sentence on what is wrong with `got`, which is not the visible part.
    pub fn explain(&self, got: Option<Segment>) -> String {
        let Some(right) = self.visible_part() else {
            return "No point of the line is in the window.".to_owned();
        };
        let stray = got.iter().flat_map(|got| [got.a, got.b]).find_map(|end| {
            if !self.contains(end, TOLERANCE) {
                Some(format!(
                    " Your answer ends at {}, which is not in the window.",
                    describe(end)
                ))
            } else if distance(self.line, end) > TOLERANCE {
                Some(format!(
                    " Your answer ends at {}, which is not on the line.",
                    describe(end)
                ))
            } else {
                None
            }
        });
        let (from, to) = (describe(right.a), describe(right.b));
        format!(
            "The line is in the window from {from} to {to}.{}",
            stray.unwrap_or_default()
        )
    }

    /// Whether rounding decides nothing, and the line is parallel to no edge.
    fn is_clear_cut(&self) -> bool {
        let Segment { a, b } = self.line;
        let crosses = |edge: Segment| {
            let sine =
                side_of(edge, edge.a + b - a) / ((edge.b - edge.a).length() * (b - a).length());
            sine.abs() > 0.01
        };
        (b - a).length() >= 1.0
            && clearance(&self.window, &[a, b]) > 0.02
            && clearance(&[a, b], &self.window) > 0.02
            && edges(&self.window).all(crosses)
    }
}

pub fn reversed(line: Segment) -> Segment {
    Segment::new(line.b, line.a)
}

/// A scene for each line, written as its two ends.
pub fn scenes<T: Copy + Into<f64>>(window: &[Vec2], lines: &[[[T; 2]; 2]]) -> Vec<Scene> {
    let scene = |ends: &[[T; 2]; 2]| {
        let ends = points(ends);
        Scene {
            line: Segment::new(ends[0], ends[1]),
            window: window.to_vec(),
        }
    };
    lines.iter().map(scene).collect()
}

/// Rectangles with whole corners, as [`corners_of`] lists them.
pub fn rectangles() -> impl Strategy<Value = Vec<Vec2>> + Clone {
    ([-9..=2, -9..=2], [2..=12, 2..=12]).prop_map(|(min, size): ([i32; 2], [i32; 2])| {
        let [min, size] = [min, size].map(|pair| Vec2::from(pair.map(f64::from)));
        corners_of(Rect::new(min, min + size)).to_vec()
    })
}

/// Convex polygons of three to eight whole corners, clockwise on screen from any of them.
pub fn convex_polygons() -> impl Strategy<Value = Vec<Vec2>> + Clone {
    const OCTAGON: [[i32; 2]; 8] = [
        [9, 4],
        [4, 9],
        [-4, 9],
        [-9, 4],
        [-9, -4],
        [-4, -9],
        [4, -9],
        [9, -4],
    ];
    let nudges = prop::array::uniform8(generate::point(-1..=1, -1..=1));
    let chosen = prop::sample::subsequence((0..8).collect::<Vec<usize>>(), 3..=8);
    (chosen, nudges, generate::point(-6..=6, -6..=6), 0..8_usize)
        .prop_map(|(chosen, nudges, shift, start)| {
            let corner = |&i: &usize| {
                [
                    OCTAGON[i][0] + nudges[i].x + shift.x,
                    OCTAGON[i][1] + nudges[i].y + shift.y,
                ]
            };
            let mut corners = points(&chosen.iter().map(corner).collect::<Vec<_>>());
            corners.rotate_left(start % chosen.len());
            corners
        })
        .prop_filter("not convex", |corners| {
            edges(corners).all(|edge| {
                corners
                    .iter()
                    .all(|&p| p == edge.a || p == edge.b || side_of(edge, p) > 0.0)
            })
        })
}

/// Slanted lines near each of `windows`, that satisfy `keep`.
pub fn slanted(
    windows: impl Strategy<Value = Vec<Vec2>>,
    keep: fn(&Scene) -> bool,
) -> impl Strategy<Value = Scene> {
    (windows, generate::vec2(-15..=15), generate::vec2(-15..=15))
        .prop_map(|(window, a, b)| Scene {
            line: Segment::new(a, b),
            window,
        })
        .prop_filter("another kind of line", move |scene| {
            keep(scene) && scene.is_clear_cut()
        })
}

/// Lines that are cut, in scenes that are tiny, large or far from the origin.
pub fn rescaled(windows: impl Strategy<Value = Vec<Vec2>>) -> impl Strategy<Value = Scene> {
    let views = prop_oneof![
        (Just(0.01), generate::vec2(-1..=1)),
        (Just(0.1), generate::vec2(-9..=9)),
        (Just(1.0), generate::vec2(-9000..=9000)),
        (Just(500.0), generate::vec2(-99..=99)),
    ];
    (slanted(windows, Scene::is_cut), views)
        .prop_map(|(scene, (scale, shift))| scene.placed(scale, shift))
}
