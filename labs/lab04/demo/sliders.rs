//! A column of sliders.

use common::demo::{Screen, palette};
use common::math::Vec2;
use common::{Event, Key, MouseButton, Point};

pub const SPACING: i32 = 18;
const TRACK_LEFT: f64 = 125.0;
const TRACK_LENGTH: f64 = 190.0;

/// What a slider holds.
#[derive(Clone, Copy)]
pub enum Kind {
    Offset,
    Factor,
    Angle,
}

impl Kind {
    /// The value that changes nothing, the greatest value, and one press of a key.
    fn rest_limit_step(self) -> (f64, f64, f64) {
        match self {
            Self::Offset => (0.0, 4.0, 0.25),
            Self::Factor => (1.0, 3.0, 0.1),
            Self::Angle => (0.0, 180.0, 5.0),
        }
    }
}

pub type Slider = (&'static str, Kind);

pub struct Sliders {
    corner: Vec2,
    sliders: Vec<Slider>,
    values: Vec<f64>,
    chosen: usize,
    dragging: bool,
}

impl Sliders {
    pub fn new(corner: Point, sliders: Vec<Slider>) -> Self {
        let at_rest = sliders.iter().map(|(_, kind)| kind.rest_limit_step().0);
        Self {
            corner: corner.into(),
            values: at_rest.collect(),
            sliders,
            chosen: 0,
            dragging: false,
        }
    }

    /// The values of `N` sliders in a row, from the one numbered `first`.
    pub fn values<const N: usize>(&self, first: usize) -> [f64; N] {
        std::array::from_fn(|index| self.values[first + index])
    }

    pub fn key(&mut self, key: Key) {
        let (count, value) = (self.sliders.len(), self.values[self.chosen]);
        let (_, _, step) = self.sliders[self.chosen].1.rest_limit_step();
        match key {
            Key::Up => self.chosen = (self.chosen + count - 1) % count,
            Key::Down => self.chosen = (self.chosen + 1) % count,
            Key::Left => self.set(value - step),
            Key::Right => self.set(value + step),
            _ => {}
        }
    }

    /// Returns whether the event moved a slider.
    pub fn mouse(&mut self, event: Event) -> bool {
        let pointer = match event {
            Event::MouseDown(MouseButton::Left, pointer) => {
                let hit = (0..self.sliders.len()).find(|&row| {
                    let offset = Vec2::from(pointer) - self.on_track(row, 0.0);
                    offset.x.abs() < TRACK_LENGTH / 2.0 + 8.0 && offset.y.abs() <= 9.0
                });
                self.dragging = hit.is_some();
                self.chosen = hit.unwrap_or(self.chosen);
                pointer
            }
            Event::MouseMove(pointer) => pointer,
            _ => {
                self.dragging = false;
                return false;
            }
        };
        if self.dragging {
            let (_, limit, _) = self.sliders[self.chosen].1.rest_limit_step();
            let offset = f64::from(pointer.x) - self.on_track(self.chosen, 0.0).x;
            self.set(limit * offset / (TRACK_LENGTH / 2.0));
        }
        self.dragging
    }

    pub fn draw(&self, screen: &mut Screen, has_keys: bool) {
        for (row, (&(name, kind), &value)) in self.sliders.iter().zip(&self.values).enumerate() {
            let is_chosen = has_keys && row == self.chosen;
            let color = if is_chosen {
                palette::ORANGE
            } else {
                palette::MUTED
            };
            let (left, right) = (self.on_track(row, -1.0), self.on_track(row, 1.0));
            screen.text(left - Vec2::new(TRACK_LEFT, 6.0), name, palette::INK);
            screen.thick_line(left, right, 3, palette::GRID);
            screen.disc(
                self.on_track(row, value / kind.rest_limit_step().1),
                5.0,
                color,
            );
            screen.text(
                right + Vec2::new(8.0, -6.0),
                &format!("{value:7.2}"),
                palette::INK,
            );
        }
    }

    fn set(&mut self, value: f64) {
        let (_, limit, step) = self.sliders[self.chosen].1.rest_limit_step();
        self.values[self.chosen] = ((value / step).round() * step).clamp(-limit, limit) + 0.0;
    }

    /// `place` is from -1 at the left end to 1 at the right.
    fn on_track(&self, row: usize, place: f64) -> Vec2 {
        let x = TRACK_LEFT + (place + 1.0) * TRACK_LENGTH / 2.0;
        self.corner + Vec2::new(x, row as f64 * f64::from(SPACING))
    }
}
