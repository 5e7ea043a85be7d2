//! Drag two vectors, and watch their sum, difference, dot product and cross product.

use std::process::ExitCode;

use common::demo::{self, Demo, Handles, Screen, palette};
use common::{Color, Event, Point, math};
use lab02::{Vec2, Vec3};

const ORIGIN: Point = Point::new(200, 280);
/// The pixels in one unit.
const UNIT: i32 = 40;
/// Where the panel of numbers begins.
const PANEL: i32 = 440;

struct Vectors {
    tips: Handles,
}

/// A line of the panel.
type Reading = (&'static str, Option<String>, Color);

impl Demo for Vectors {
    const TITLE: &str = "Lab 2: vectors";
    const KEYS: &[(&str, &str)] = &[("Left drag", "move the tip of a or b")];

    fn event(&mut self, event: Event) {
        self.tips.event(event);
        for tip in &mut self.tips.points {
            *tip = to_screen(from_screen(*tip));
        }
    }

    fn draw(&mut self, screen: &mut Screen) {
        let [a, b] = [0, 1].map(|index| from_screen(self.tips.points[index]));
        let sum = demo::task("Vec2::add", || a + b);
        draw_paper(screen, a, b, sum);

        let mut readings = vec![
            arrow(screen, "a", Some(a), palette::BLUE),
            arrow(screen, "b", Some(b), palette::ORANGE),
        ];
        let derived = [
            ("a + b", sum, palette::GREEN),
            ("a - b", demo::task("Vec2::sub", || a - b), palette::PURPLE),
            ("-b", demo::task("Vec2::neg", || -b), palette::MUTED),
            (
                "a * -0.5",
                demo::task("Vec2::mul", || a * -0.5),
                palette::MUTED,
            ),
        ];
        readings.extend(derived.map(|(name, vector, color)| arrow(screen, name, vector, color)));
        readings.extend(measure(screen, a, b));
        #[cfg(feature = "extensions")]
        readings.extend(split(screen, a, b));
        self.tips.draw(screen, palette::INK);
        draw_panel(screen, &readings);
    }
}

fn draw_paper(screen: &mut Screen, a: Vec2, b: Vec2, sum: Option<Vec2>) {
    if let Some(sum) = sum {
        let corners = [Vec2::default(), a, sum, b].map(to_screen);
        screen.fill_polygon(&corners, palette::tint(palette::YELLOW));
    }
    screen.grid(ORIGIN, UNIT, palette::GRID);
    screen.circle(ORIGIN, UNIT.into(), palette::MUTED);
    for side in [a, b] {
        if let Some(sum) = sum {
            screen.dashed_line(to_screen(side), to_screen(sum), palette::MUTED);
        }
    }
}

fn measure(screen: &mut Screen, a: Vec2, b: Vec2) -> [Reading; 4] {
    let length = demo::task("Vec2::length", || a.length());
    let unit = demo::task("Vec2::normalize", || a.normalize());
    let dot = demo::task("Vec2::dot", || a.dot(b));
    let cross = demo::task("Vec3::cross", || in_space(a).cross(in_space(b)));
    if let Some(Some(unit)) = unit {
        screen.disc(to_screen(unit), 4.0, palette::BLUE);
    }
    [
        (
            "length a",
            length.map(|length| format!("{length:.2}")),
            palette::BLUE,
        ),
        (
            "unit a",
            unit.map(|unit| unit.map_or("None".to_owned(), pair)),
            palette::BLUE,
        ),
        ("a · b", dot.map(|dot| format!("{dot:.2}")), palette::INK),
        (
            "a × b",
            cross.map(|v| format!("({}, {}, {})", v.x + 0.0, v.y + 0.0, v.z + 0.0)),
            palette::INK,
        ),
    ]
}

/// The shadow of `a` on `b`, and `a` after bouncing off a mirror that faces along `b`.
#[cfg(feature = "extensions")]
fn split(screen: &mut Screen, a: Vec2, b: Vec2) -> [Reading; 3] {
    let (v, direction) = (in_space(a), in_space(b));
    let flat = |v: Option<Vec3>| v.map(|v| Vec2::new(v.x, v.y));
    let shadow = demo::task("project", || lab02::project(v, direction)).and_then(flat);
    let bounced = demo::task("reflect", || lab02::reflect(v, direction)).and_then(flat);
    let angle = demo::task("angle_between", || lab02::angle_between(v, direction));
    if let Some(shadow) = shadow {
        screen.dashed_line(to_screen(a), to_screen(shadow), palette::RED);
    }
    [
        arrow(screen, "project", shadow, palette::RED),
        arrow(screen, "reflect", bounced, palette::CYAN),
        (
            "angle",
            angle.flatten().map(|angle| format!("{angle:.1}°")),
            palette::INK,
        ),
    ]
}

fn arrow(screen: &mut Screen, name: &'static str, vector: Option<Vec2>, color: Color) -> Reading {
    if let Some(vector) = vector {
        let tip = to_screen(vector);
        screen.arrow(ORIGIN, tip, color);
        let below = if vector.y < 0.0 { 16.0 } else { -16.0 };
        screen.centered_text(tip + math::Vec2::new(0.0, below), name, color);
    }
    (name, vector.map(pair), color)
}

fn draw_panel(screen: &mut Screen, readings: &[Reading]) {
    let corner = Point::new(screen.width(), screen.height());
    screen.fill_rect(Point::new(PANEL, 0), corner, palette::PANEL);
    for (line, (name, value, color)) in (0..).zip(readings) {
        let y = 14 + 26 * line;
        screen.bold_text(Point::new(PANEL + 10, y), name, *color);
        screen.text(
            Point::new(PANEL + 78, y),
            value.as_deref().unwrap_or("?"),
            palette::INK,
        );
    }
    let note =
        "The shaded area is the\nlength of a × b. Its z is\npositive when b is to the\nleft of a.";
    screen.text(Point::new(PANEL + 10, 400), note, palette::MUTED);
}

fn pair(v: Vec2) -> String {
    // Adding zero turns -0.0 into 0.0.
    format!("({:.2}, {:.2})", v.x + 0.0, v.y + 0.0)
}

fn in_space(v: Vec2) -> Vec3 {
    Vec3::new(v.x, v.y, 0.0)
}

/// In this demo y points up, as it does on paper.
fn to_screen(v: Vec2) -> math::Vec2 {
    math::Vec2::from(ORIGIN) + math::Vec2::new(v.x, -v.y) * f64::from(UNIT)
}

/// The nearest vector of half units that is in view, so that right angles are easy to hit.
fn from_screen(pixel: math::Vec2) -> Vec2 {
    let halves = (pixel - ORIGIN.into()) * (2.0 / f64::from(UNIT));
    Vec2::new(
        halves.x.round().clamp(-9.0, 11.0) / 2.0,
        (-halves.y).round().clamp(-9.0, 13.0) / 2.0,
    )
}

fn main() -> ExitCode {
    let tips = Handles::new([Vec2::new(1.0, 3.0), Vec2::new(3.0, 0.0)].map(to_screen));
    demo::run(Vectors { tips })
}
