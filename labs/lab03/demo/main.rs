//! Drag the columns of a matrix, and watch it and its inverse warp a grid.

use std::process::ExitCode;

use common::demo::{self, Demo, Handles, Screen, palette};
use common::math::Vec2;
use common::{Color, Event, Key, Point};
use lab03::Mat3;

/// The width and height of each of the two views.
const VIEW: i32 = 320;
const ORIGIN: Point = Point::new(VIEW / 2, VIEW / 2);
/// The pixels in one unit.
const UNIT: i32 = 48;
/// The grid runs this many units each way from the origin.
const REACH: i32 = 2;

/// A letter F, which looks different under every turn and every mirror.
#[rustfmt::skip]
const LETTER: [[f64; 2]; 10] = [
    [0.2, 0.1], [0.4, 0.1], [0.4, 0.42], [0.7, 0.42], [0.7, 0.58],
    [0.4, 0.58], [0.4, 0.74], [0.85, 0.74], [0.85, 0.9], [0.2, 0.9],
];

struct Warp {
    /// Where the matrix sends (1, 0), (0, 1) and the origin.
    handles: Handles,
}

impl Demo for Warp {
    const TITLE: &str = "Lab 3: matrices";
    const KEYS: &[(&str, &str)] = &[
        ("Left drag", "move a column"),
        ("S", "a singular matrix"),
        ("I", "the identity"),
    ];

    fn event(&mut self, event: Event) {
        match event {
            Event::KeyDown(Key::I) => self.handles = handles([[1.0, 0.0], [0.0, 1.0], [0.0, 0.0]]),
            Event::KeyDown(Key::S) => self.handles = handles([[1.0, 0.5], [2.0, 1.0], [0.0, 0.0]]),
            _ => drop(self.handles.event(event)),
        }
        for point in &mut self.handles.points {
            *point = to_screen(from_screen(*point));
        }
    }

    fn draw(&mut self, screen: &mut Screen) {
        let [x, y, origin] = [0, 1, 2].map(|index| from_screen(self.handles.points[index]));
        let (x, y) = (x - origin, y - origin);
        let matrix = Mat3::new([x.x, x.y, 0.0, y.x, y.y, 0.0, origin.x, origin.y, 1.0]);
        let inverse = demo::task("Mat3::inverse", || matrix.inverse());

        let mut left = view(Some(matrix), palette::BLUE);
        self.handles.draw(&mut left, palette::INK);
        screen.paste(left.canvas(), Point::new(0, 0), 1);
        screen.paste(
            view(inverse.flatten(), palette::ORANGE).canvas(),
            Point::new(VIEW, 0),
            1,
        );
        screen.caption(Point::new(8, 8), "M");
        let is_singular = inverse == Some(None);
        screen.caption(
            Point::new(VIEW + 8, 8),
            if is_singular {
                "M is singular: it has no inverse"
            } else {
                "the inverse of M"
            },
        );
        screen.line(Point::new(VIEW, 0), Point::new(VIEW, VIEW), palette::INK);

        screen.fill_rect(
            Point::new(0, VIEW),
            Point::new(screen.width(), screen.height()),
            palette::PANEL,
        );
        let product = inverse
            .flatten()
            .and_then(|inverse| demo::task("Mat3::mul", || matrix * inverse));
        let tables = [
            ("M", Some(matrix), palette::BLUE),
            ("inverse", inverse.flatten(), palette::ORANGE),
            ("M * inverse", product, palette::INK),
        ];
        for (index, (name, matrix, color)) in (0..).zip(tables) {
            let at = Point::new(20 + 210 * index, VIEW + 14);
            screen.bold_text(at, name, color);
            screen.text(
                Point::new(at.x, at.y + 22),
                &matrix.map(table).unwrap_or_default(),
                palette::INK,
            );
        }
        let note = "The determinant is the area of the shaded square. It is negative when the F is mirrored.";
        screen.text(Point::new(12, VIEW + 134), note, palette::MUTED);
    }
}

/// Squared paper, and over it the grid and the letter as `matrix` moves them.
fn view(matrix: Option<Mat3>, color: Color) -> Screen {
    let mut view = Screen::new(VIEW, VIEW);
    view.grid(ORIGIN, UNIT, palette::GRID);
    let Some(matrix) = matrix else { return view };
    demo::task("Mat3::mul_vector", || {
        let moved = |[x, y]: [f64; 2]| {
            let [x, y, _] = matrix * [x, y, 1.0];
            to_screen(Vec2::new(x, y))
        };
        let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(moved);
        view.fill_polygon(&square, palette::tint(color));
        let far = f64::from(REACH);
        for line in (-REACH..=REACH).map(f64::from) {
            view.line(moved([line, -far]), moved([line, far]), color);
            view.line(moved([-far, line]), moved([far, line]), color);
        }
        view.fill_polygon(&LETTER.map(moved), color);
        view.arrow(square[0], square[1], palette::RED);
        view.arrow(square[0], square[3], palette::GREEN);
    });
    view
}

/// The rows, and the determinant under them.
fn table(matrix: Mat3) -> String {
    let rows = demo::task("Mat3::at", || {
        let line = |row| {
            format!(
                "|{} |\n",
                [0, 1, 2]
                    .map(|col| format!("{:>7}", number(matrix.at(row, col))))
                    .concat()
            )
        };
        [0, 1, 2].map(line).concat()
    });
    let determinant = demo::task("Mat3::determinant", || number(matrix.determinant()));
    format!(
        "{}\ndeterminant {}",
        rows.unwrap_or_default(),
        determinant.as_deref().unwrap_or("?")
    )
}

fn number(value: f64) -> String {
    format!("{value:.2}").replace("-0.00", "0.00")
}

fn handles(points: [[f64; 2]; 3]) -> Handles {
    Handles::new(points.map(|point| to_screen(point.into())))
}

/// In this demo y points up, as it does on paper.
fn to_screen(v: Vec2) -> Vec2 {
    Vec2::from(ORIGIN) + Vec2::new(v.x, -v.y) * f64::from(UNIT)
}

/// The nearest point of quarter units that is in view. Quarters are exact in an `f64`, so
/// columns that look parallel are.
fn from_screen(pixel: Vec2) -> Vec2 {
    let offset = pixel - ORIGIN.into();
    let snap = |pixels: f64| (4.0 * pixels / f64::from(UNIT)).round().clamp(-12.0, 12.0) / 4.0;
    Vec2::new(snap(offset.x), snap(-offset.y))
}

fn main() -> ExitCode {
    demo::run(Warp {
        handles: handles([[1.0, 0.25], [0.0, 1.0], [0.0, 0.0]]),
    })
}
