//! The extensions, on a canvas whose pixels are large enough to see.

use common::demo::{Handles, Screen, palette, task};
use common::math::Vec2;
use common::{Canvas, Event, Key, LineMode, Point};

const ZOOM: i32 = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Dda,
    Diamond,
    Antialiased,
    Arc,
}

pub struct Gallery {
    /// With none, the demo shows the core tasks instead.
    pub tool: Option<Tool>,
    handles: Handles,
    mode: LineMode,
    width: f64,
}

impl Default for Gallery {
    fn default() -> Self {
        let points = [[310.0, 250.0], [470.0, 350.0], [430.0, 70.0], [70.0, 130.0]];
        Self {
            tool: None,
            handles: Handles::new(points.map(Vec2::from)),
            mode: LineMode::Strip,
            width: 1.0,
        }
    }
}

impl Gallery {
    /// Returns whether the event was the gallery's.
    pub fn event(&mut self, event: Event) -> bool {
        match event {
            Event::KeyDown(Key::Digit0) => self.tool = None,
            Event::KeyDown(Key::Digit1) => self.tool = Some(Tool::Dda),
            Event::KeyDown(Key::Digit2) => self.tool = Some(Tool::Diamond),
            Event::KeyDown(Key::Digit3) => self.tool = Some(Tool::Antialiased),
            Event::KeyDown(Key::Digit4) => self.tool = Some(Tool::Arc),
            _ if self.tool.is_none() => return false,
            Event::KeyDown(Key::M) => self.mode = LineMode::ALL[(self.mode as usize + 1) % 3],
            Event::KeyDown(Key::Up) => self.width = (self.width + 0.5).min(10.0),
            Event::KeyDown(Key::Down) => self.width = (self.width - 0.5).max(1.0),
            _ => drop(self.handles.event(event)),
        }
        true
    }

    pub fn draw(&self, screen: &mut Screen, tool: Tool) {
        let (columns, rows) = (screen.width() / ZOOM, screen.height() / ZOOM);
        let mut canvas = Canvas::filled(columns, rows, palette::BACKGROUND);
        let points = &self.handles.points;
        let lines = match tool {
            Tool::Arc => vec![[0, 1], [0, 2]],
            // One line is still shown while `assemble_lines` is not written.
            _ => task("assemble_lines", || {
                lab06::assemble_lines(points.len(), self.mode)
            })
            .unwrap_or(vec![[0, 1]]),
        };
        let ends = |&[a, b]: &[usize; 2]| Some((*points.get(a)?, *points.get(b)?));
        let lines: Vec<_> = lines.iter().filter_map(ends).collect();
        for &(from, to) in &lines {
            self.draw_line(&mut canvas, tool, shrunk(from), shrunk(to));
        }
        if tool == Tool::Arc {
            draw_arc(&mut canvas, [0, 1, 2].map(|index| shrunk(points[index])));
        }

        screen.paste(&canvas, Point::default(), ZOOM);
        screen.grid(Point::default(), ZOOM, palette::GRID);
        if tool == Tool::Diamond {
            draw_diamonds(screen, &canvas);
        }
        for &(from, to) in &lines {
            screen.arrow(from, to, palette::ORANGE);
        }
        let used = if tool == Tool::Arc { 3 } else { points.len() };
        Handles::new(points[..used].iter().copied()).draw(screen, palette::ORANGE);
        screen.caption(Point::new(10, 10), &self.describe(tool));
    }

    fn draw_line(&self, canvas: &mut Canvas, tool: Tool, from: Vec2, to: Vec2) {
        let color = palette::BLUE;
        match tool {
            Tool::Dda => {
                let pixels = task("dda_line", || lab06::dda_line(pixel(from), pixel(to)));
                for Point { x, y } in pixels.unwrap_or_default() {
                    canvas.set(x, y, color);
                }
            }
            Tool::Diamond => {
                task("draw_diamond_line", || {
                    lab06::draw_diamond_line(canvas, from, to, color)
                });
            }
            Tool::Antialiased => {
                task("draw_antialiased_line", || {
                    lab06::draw_antialiased_line(canvas, from, to, self.width, color)
                });
            }
            Tool::Arc => {}
        }
    }

    fn describe(&self, tool: Tool) -> String {
        let (mode, width) = (self.mode, self.width);
        match tool {
            Tool::Arc => "Arc: drag the centre, the start and the end".to_owned(),
            Tool::Antialiased => format!("{tool:?}   M: {mode:?}   Up Down: width {width}"),
            Tool::Diamond => format!("Diamond exit   M: {mode:?}"),
            Tool::Dda => format!("DDA   M: {mode:?}"),
        }
    }
}

fn draw_arc(canvas: &mut Canvas, [center, first, last]: [Vec2; 3]) {
    let direction = |to: Vec2| (to.y - center.y).atan2(to.x - center.x).to_degrees();
    let radius = ((first - center).length().round() as i32).max(1);
    let (start, sweep) = (
        direction(first),
        (direction(last) - direction(first)).rem_euclid(360.0),
    );
    task("draw_arc", || {
        lab06::draw_arc(canvas, pixel(center), radius, start, sweep, palette::BLUE)
    });
}

fn draw_diamonds(screen: &mut Screen, canvas: &Canvas) {
    for (x, y) in canvas.coordinates() {
        let corner = Vec2::from(Point::new(x, y));
        let tips = [[0.5, 0.0], [1.0, 0.5], [0.5, 1.0], [0.0, 0.5]];
        let tips = tips.map(|tip| (corner + tip.into()) * f64::from(ZOOM));
        screen.polygon(&tips, 1, palette::GRID);
    }
}

/// From the screen's pixels to the large ones.
fn shrunk(point: Vec2) -> Vec2 {
    point * f64::from(ZOOM).recip()
}

fn pixel(point: Vec2) -> Point {
    Point::new(point.x.floor() as i32, point.y.floor() as i32)
}
