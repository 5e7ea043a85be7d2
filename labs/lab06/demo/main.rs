//! Drag lines and circles, and look at their pixels through a magnifying glass.

#[cfg(feature = "extensions")]
mod gallery;

use std::process::ExitCode;

use common::demo::{self, Demo, Screen, palette};
use common::math::Vec2;
use common::{Canvas, Event, Key, MouseButton, Point};

/// The magnifier shows this many pixels each way from the pointer.
const REACH: i32 = 12;
const ZOOM: i32 = 9;
const LENS: Point = Point::new(404, 10);

/// A drag of the mouse: a line with the left button, a circle with the right.
#[derive(Clone, Copy)]
struct Stroke {
    button: MouseButton,
    from: Point,
    to: Point,
}

impl Stroke {
    fn radius(self) -> i32 {
        let distance = (Vec2::from(self.to) - Vec2::from(self.from)).length();
        (distance as i32).max(1)
    }

    fn draw(self, screen: &mut Screen) {
        let Self { from, to, .. } = self;
        if self.button == MouseButton::Left {
            screen.task("draw_line", |canvas| {
                lab06::draw_line(canvas, from, to, palette::INK)
            });
        } else {
            screen.task("draw_circle", |canvas| {
                lab06::draw_circle(canvas, from, self.radius(), palette::CYAN);
            });
        }
    }

    fn describe(self) -> String {
        if self.button != MouseButton::Left {
            return format!("radius {}", self.radius());
        }
        match demo::task("octant", || lab06::octant(self.from, self.to)) {
            Some(Some(octant)) => format!("octant {octant}"),
            Some(None) => "no octant".to_owned(),
            None => "octant ?".to_owned(),
        }
    }
}

#[derive(Default)]
struct Sketch {
    strokes: Vec<Stroke>,
    dragging: bool,
    pointer: Point,
    #[cfg(feature = "extensions")]
    gallery: gallery::Gallery,
}

impl Demo for Sketch {
    const TITLE: &str = "Lab 6: Bresenham's lines and circles";
    const KEYS: &[(&str, &str)] = &[
        ("Left drag", "line"),
        ("Right drag", "circle"),
        ("Backspace", "undo"),
        ("C", "clear"),
        #[cfg(feature = "extensions")]
        ("1 2 3 4", "DDA, diamond, smooth, arc"),
        #[cfg(feature = "extensions")]
        ("0", "back"),
    ];

    fn event(&mut self, event: Event) {
        #[cfg(feature = "extensions")]
        if self.gallery.event(event) {
            self.dragging = false;
            return;
        }
        match event {
            Event::MouseDown(button, at) => {
                self.strokes.push(Stroke {
                    button,
                    from: at,
                    to: at,
                });
                self.dragging = true;
            }
            Event::MouseMove(at) => {
                self.pointer = at;
                if let Some(stroke) = self.strokes.last_mut().filter(|_| self.dragging) {
                    stroke.to = at;
                }
            }
            Event::MouseUp(..) => self.dragging = false,
            Event::KeyDown(Key::Backspace) if !self.dragging => drop(self.strokes.pop()),
            Event::KeyDown(Key::C) => self.strokes.clear(),
            _ => {}
        }
    }

    fn draw(&mut self, screen: &mut Screen) {
        #[cfg(feature = "extensions")]
        if let Some(tool) = self.gallery.tool {
            return self.gallery.draw(screen, tool);
        }
        for stroke in &self.strokes {
            stroke.draw(screen);
        }
        draw_magnifier(screen, self.pointer);
        if let Some(stroke) = self.strokes.last() {
            screen.caption(Point::new(10, 10), &stroke.describe());
        }
    }
}

fn draw_magnifier(screen: &mut Screen, center: Point) {
    let side = 2 * REACH + 1;
    let corner = Point::new(center.x - REACH, center.y - REACH);
    let mut patch = Canvas::new(side, side);
    for (x, y) in patch.coordinates() {
        let color = screen.canvas().get(corner.x + x, corner.y + y);
        patch.set(x, y, color.unwrap_or(palette::PANEL));
    }
    screen.rect(
        corner,
        Point::new(center.x + REACH, center.y + REACH),
        palette::ORANGE,
    );

    let mut lens = Screen::new(side * ZOOM + 1, side * ZOOM + 1);
    lens.paste(&patch, Point::default(), ZOOM);
    lens.grid(Point::default(), ZOOM, palette::GRID);
    lens.rect(
        Point::default(),
        Point::new(side * ZOOM, side * ZOOM),
        palette::ORANGE,
    );
    screen.paste(lens.canvas(), LENS, 1);
}

fn main() -> ExitCode {
    demo::run(Sketch::default())
}
