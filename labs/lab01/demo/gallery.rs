//! A panel with a small picture for each extension task.

use common::demo::{self, Screen, palette};
use common::{Canvas, Color, Event, Key, Point, TextStyle};
use lab01::rop;

/// The width of the window with the gallery, which is to the right of everything else.
pub const RIGHT: i32 = LEFT + 222;
const LEFT: i32 = 640;
const SIDE: i32 = 32;
const ZOOM: i32 = 3;

pub struct Gallery {
    code: u8,
}

impl Default for Gallery {
    fn default() -> Self {
        Self { code: rop::SRCAND }
    }
}

impl Gallery {
    pub fn event(&mut self, event: Event) {
        match event {
            Event::KeyDown(Key::Right) => self.code = self.code.wrapping_add(1),
            Event::KeyDown(Key::Left) => self.code = self.code.wrapping_sub(1),
            _ => {}
        }
    }

    pub fn draw(&self, screen: &mut Screen, color: Color) {
        screen.fill_rect(
            Point::new(LEFT, 0),
            Point::new(screen.width(), screen.height()),
            palette::PANEL,
        );
        let (tiles, badge) = (tiles(color), badge());
        let (decoded, sizes) = stored(&badge);
        let pictures = [
            (scrolled(&badge), "copy_block".to_owned()),
            (
                self.combined(&tiles, &badge),
                format!("rop3 0x{:02X}", self.code),
            ),
            (tiles, "fill_pattern".to_owned()),
            (decoded, sizes),
        ];
        for (index, (picture, caption)) in (0..).zip(&pictures) {
            let (left, top) = (LEFT + 10 + 106 * (index % 2), 12 + 118 * (index / 2));
            screen.paste(picture, Point::new(left, top), ZOOM);
            screen.text(Point::new(left, top + 99), caption, palette::INK);
        }
        draw_specimen(screen, Point::new(LEFT + 15, 280));
    }

    fn combined(&self, pattern: &Canvas, source: &Canvas) -> Canvas {
        let mut destination = Canvas::filled(SIDE, SIDE, Color::WHITE);
        destination.pixels_mut()[(SIDE * SIDE / 2) as usize..].fill(palette::CYAN);
        demo::task("rop3", || {
            let inputs = pattern.pixels().iter().zip(source.pixels());
            for (pixel, (&pattern, &source)) in destination.pixels_mut().iter_mut().zip(inputs) {
                *pixel = lab01::rop3(self.code, pattern, source, *pixel);
            }
        });
        destination
    }
}

/// Bricks of the mixed colour.
fn tiles(color: Color) -> Canvas {
    let mut wall = Canvas::filled(8, 8, color);
    for step in 0..8 {
        wall.set(step, 3, Color::WHITE);
        wall.set(step, 7, Color::WHITE);
        wall.set(step / 4 * 4, step, Color::WHITE);
    }
    let mut canvas = Canvas::filled(SIDE, SIDE, Color::WHITE);
    let (a, b) = (Point::new(0, 0), Point::new(SIDE - 1, SIDE - 1));
    demo::task("fill_pattern", || {
        lab01::fill_pattern(&mut canvas, a, b, &wall, Point::new(10, 8))
    });
    canvas
}

fn badge() -> Canvas {
    let mut badge = Screen::new(SIDE, SIDE);
    badge.clear(Color::WHITE);
    for (radius, color) in [
        (13.0, palette::ORANGE),
        (9.0, palette::YELLOW),
        (4.0, palette::PURPLE),
    ] {
        badge.disc(Point::new(SIDE / 2, SIDE / 2), radius, color);
    }
    badge.canvas().clone()
}

/// One half slides right and the other left, each over itself.
fn scrolled(picture: &Canvas) -> Canvas {
    let mut canvas = picture.clone();
    let half = SIDE / 2;
    demo::task("copy_block", || {
        lab01::copy_block(&mut canvas, Point::new(0, 0), Point::new(2, 0), SIDE, half);
        lab01::copy_block(
            &mut canvas,
            Point::new(2, half),
            Point::new(0, half),
            SIDE,
            half,
        );
    });
    canvas
}

/// The picture after a trip through run-length encoding, and its size in both formats.
fn stored(picture: &Canvas) -> (Canvas, String) {
    let runs = demo::task("rle_encode", || lab01::rle_encode(picture.pixels())).unwrap_or_default();
    let pixels = demo::task("rle_decode", || lab01::rle_decode(&runs)).unwrap_or_default();
    let file = demo::task("encode_ppm", || lab01::encode_ppm(picture)).unwrap_or_default();
    let mut decoded = Canvas::filled(SIDE, SIDE, palette::GRID);
    for (place, pixel) in decoded.pixels_mut().iter_mut().zip(pixels) {
        *place = pixel;
    }
    (
        decoded,
        format!("RLE {} bytes\nPPM {}", 4 * runs.len(), file.len()),
    )
}

fn draw_specimen(screen: &mut Screen, corner: Point) {
    let fixed = TextStyle {
        size: 2,
        ..TextStyle::PLAIN
    };
    let plain = TextStyle {
        proportional: true,
        ..fixed
    };
    let lines = [
        ("Fixed width", fixed),
        ("Proportional", plain),
        (
            "Bold",
            TextStyle {
                bold: true,
                ..plain
            },
        ),
        (
            "Italic type",
            TextStyle {
                italic: true,
                ..plain
            },
        ),
        (
            "Underlined",
            TextStyle {
                underline: true,
                ..plain
            },
        ),
    ];
    for (line, (text, style)) in (0..).zip(lines) {
        // Each line is centred, which takes its width.
        let width = demo::task("text_width", || lab01::text_width(text, style)).unwrap_or(0);
        let at = Point::new(
            corner.x + 96 - width.clamp(0, 192) / 2,
            corner.y + 24 * line,
        );
        screen.task("draw_text", |canvas| {
            lab01::draw_text(canvas, at, text, style, palette::INK)
        });
    }
}
