//! Add and drag control points, and watch de Casteljau's construction.

use std::process::ExitCode;

use common::demo::{self, Demo, Handles, Screen, palette, task};
use common::math::Vec2;
use common::{Event, Key, MouseButton, Point};

const START: [[f64; 2]; 4] = [[80.0, 400.0], [180.0, 90.0], [460.0, 90.0], [560.0, 400.0]];
const MOST_POINTS: usize = 16;
const SECONDS_PER_PASS: f64 = 5.0;
const T_STEP: f64 = 0.025;
/// The ends of the bar that shows t.
const BAR: [Vec2; 2] = [Vec2::new(440.0, 20.0), Vec2::new(620.0, 20.0)];

struct Drawing {
    handles: Handles,
    t: f64,
    playing: bool,
    segments: usize,
    shows_construction: bool,
    #[cfg(feature = "extensions")]
    shows_extensions: bool,
}

impl Drawing {
    fn key(&mut self, key: Key) {
        match key {
            Key::Space => self.playing = !self.playing,
            Key::Left => (self.t, self.playing) = ((self.t - T_STEP).max(0.0), false),
            Key::Right => (self.t, self.playing) = ((self.t + T_STEP).min(1.0), false),
            Key::Up => self.segments = (self.segments * 2).min(256),
            Key::Down => self.segments = (self.segments / 2).max(1),
            Key::B => self.shows_construction = !self.shows_construction,
            Key::L => self.handles = Handles::new([[400.0, 70.0], [600.0, 400.0]].map(Vec2::from)),
            Key::C => self.handles = Handles::default(),
            #[cfg(feature = "extensions")]
            Key::E => self.shows_extensions = !self.shows_extensions,
            _ => {}
        }
    }

    fn draw_curve(&self, screen: &mut Screen) {
        let points = &self.handles.points;
        let samples = task("sample_bezier", || {
            lab12::sample_bezier(points, self.segments)
        });
        let samples = samples.unwrap_or_default();
        screen.polyline(&samples, 3, palette::INK);
        if self.segments <= 16 {
            for &sample in &samples {
                screen.disc(sample, 4.0, palette::INK);
            }
        }
        // A ring, so that it shows whether it agrees with the dot from `bezier`.
        if let Ok(cubic) = points[..].try_into()
            && let Some(point) = task("cubic_bezier", || lab12::cubic_bezier(cubic, self.t))
        {
            screen.circle(point, 11.0, palette::RED);
        }
        if let Some(Some(point)) = task("bezier", || lab12::bezier(points, self.t)) {
            screen.disc(point, 7.0, palette::RED);
        }
    }

    fn draw_construction(&self, screen: &mut Screen) {
        let mut level = self.handles.points.clone();
        let colors = palette::SERIES.into_iter().cycle().skip(1);
        for color in colors.take(level.len().saturating_sub(1)) {
            level = task("casteljau_step", || lab12::casteljau_step(&level, self.t))
                .unwrap_or_default();
            screen.polyline(&level, 2, color);
            for &point in &level {
                screen.disc(point, 4.0, color);
            }
        }
    }

    /// A Hermite curve whose tangents are the first and last legs, and a circle round each end.
    #[cfg(feature = "extensions")]
    fn draw_extensions(&self, screen: &mut Screen) {
        let points = &self.handles.points[..];
        let (&[start, second, ..], &[.., last_but_one, end]) = (points, points) else {
            return;
        };
        let (out, arrival) = (second - start, end - last_but_one);
        let at = |i: u32| lab12::hermite(start, end, out, arrival, f64::from(i) / 64.0);
        let curve = task("hermite", || (0..=64).map(at).collect::<Vec<_>>());
        screen.polyline(&curve.unwrap_or_default(), 3, palette::CYAN);
        for (center, tangent) in [(start, out), (end, arrival)] {
            screen.arrow(center, center + tangent, palette::CYAN);
            let circle = task("sample_circle", || {
                lab12::sample_circle(center, 30.0, self.segments)
            });
            screen.polyline(&circle.unwrap_or_default(), 2, palette::PURPLE);
        }
    }

    fn draw_status(&self, screen: &mut Screen) {
        let (count, segments) = (self.handles.points.len(), self.segments);
        let status = format!("points: {count}   segments: {segments}   t = {:.3}", self.t);
        screen.caption(Point::new(10, 10), &status);
        screen.thick_line(BAR[0], BAR[1], 3, palette::GRID);
        if let Some(point) = task("lerp", || lab12::lerp(BAR[0], BAR[1], self.t)) {
            screen.disc(point, 5.0, palette::RED);
        }
    }
}

impl Demo for Drawing {
    const TITLE: &str = "Lab 12: Bézier curves";
    const KEYS: &[(&str, &str)] = &[
        ("Click", "add or drag a point"),
        ("Right click", "remove"),
        ("Left Right", "t"),
        ("Space", "play"),
        ("Up Down", "segments"),
        ("B", "bare curve"),
        ("L", "a line"),
        ("C", "clear"),
        #[cfg(feature = "extensions")]
        ("E", "Hermite and circles"),
    ];

    fn event(&mut self, event: Event) {
        if self.handles.event(event) {
            return;
        }
        match event {
            Event::MouseDown(MouseButton::Left, at) if self.handles.points.len() < MOST_POINTS => {
                self.handles.points.push(at.into());
                // The new point is held at once, so that it can be placed by dragging.
                self.handles.event(event);
            }
            Event::MouseDown(MouseButton::Right, at) => {
                if let Some(index) = self.handles.at(at) {
                    self.handles.points.remove(index);
                }
            }
            Event::KeyDown(key) => self.key(key),
            _ => {}
        }
    }

    fn advance(&mut self, seconds: f64) {
        if self.playing {
            self.t = (self.t + seconds / SECONDS_PER_PASS) % 1.0;
        }
    }

    fn draw(&mut self, screen: &mut Screen) {
        if self.shows_construction {
            screen.polyline(&self.handles.points, 1, palette::BLUE);
            self.draw_construction(screen);
        }
        #[cfg(feature = "extensions")]
        if self.shows_extensions {
            self.draw_extensions(screen);
        }
        self.draw_curve(screen);
        self.handles.draw(screen, palette::BLUE);
        self.draw_status(screen);
    }
}

fn main() -> ExitCode {
    demo::run(Drawing {
        handles: Handles::new(START.map(Vec2::from)),
        t: 0.5,
        playing: false,
        segments: 64,
        shows_construction: true,
        #[cfg(feature = "extensions")]
        shows_extensions: false,
    })
}
