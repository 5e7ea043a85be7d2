//! Drawing the expected region beside the student's.

use common::math::Vec2;
use common::testing::encloses;
use common::{Canvas, Color, Rect};
use spec::generate::blank;

use super::region::Region;
use crate::shared::plane::{describe, tidy};

/// As much as a text report shows whole.
const WIDTH: i32 = 36;
const HEIGHT: i32 = 24;
const PIECE_COLORS: [Color; 4] = [
    Color::new(86, 156, 240),
    Color::new(245, 160, 60),
    Color::new(80, 200, 140),
    Color::new(190, 130, 240),
];

/// The part of the plane that a picture shows.
#[derive(Clone, Copy)]
pub struct View(Rect);

impl View {
    /// Shows `window` with a margin.
    pub fn around(window: Rect) -> Self {
        let margin = (window.max - window.min) * 0.25;
        Self(Rect::new(
            tidy(window.min - margin),
            tidy(window.max + margin),
        ))
    }

    /// Shows all of `points`.
    pub fn of(points: &[Vec2]) -> Option<Self> {
        let bound = |pick: fn(f64, f64) -> f64| {
            points
                .iter()
                .copied()
                .reduce(|a, b| Vec2::new(pick(a.x, b.x), pick(a.y, b.y)))
        };
        Some(Self(Rect::new(bound(f64::min)?, bound(f64::max)?)))
    }

    pub fn caption(self) -> String {
        format!(
            "The picture is {WIDTH} by {HEIGHT} pixels, and spans {} to {}.",
            describe(self.0.min),
            describe(self.0.max)
        )
    }

    /// The region and the outlines, each in one colour.
    pub fn areas(self, region: &Region, outlines: &[Vec<Vec2>]) -> (Canvas, Canvas) {
        let expected = self.draw(|p| region.covers(p).then_some(0));
        (
            expected,
            self.draw(|p| {
                outlines
                    .iter()
                    .any(|outline| encloses(outline, p))
                    .then_some(0)
            }),
        )
    }

    /// The region and the outlines, with a colour for each piece.
    pub fn pieces(self, region: &Region, outlines: &[Vec<Vec2>]) -> (Canvas, Canvas) {
        let pieces = region.pieces();
        let expected = self.draw(|p| pieces.iter().position(|piece| piece.covers(p)));
        (
            expected,
            self.draw(|p| outlines.iter().position(|outline| encloses(outline, p))),
        )
    }

    /// Colours go to pieces in the order that they are met, so that listing them in another order
    /// draws the same picture.
    fn draw(self, piece_at: impl Fn(Vec2) -> Option<usize>) -> Canvas {
        let (mut canvas, mut met) = (blank(WIDTH, HEIGHT), Vec::new());
        let size = self.0.max - self.0.min;
        for (x, y) in canvas.coordinates() {
            // A little off centre, where no edge between round numbers passes.
            let across = (f64::from(x) + 0.5013) / f64::from(WIDTH);
            let down = (f64::from(y) + 0.5029) / f64::from(HEIGHT);
            if let Some(piece) = piece_at(self.0.min + Vec2::new(size.x * across, size.y * down)) {
                if !met.contains(&piece) {
                    met.push(piece);
                }
                let order = met.iter().take_while(|&&earlier| earlier != piece).count();
                canvas.set(x, y, PIECE_COLORS[order % PIECE_COLORS.len()]);
            }
        }
        canvas
    }
}
