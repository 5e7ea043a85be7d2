//! Mix a colour with the keyboard, and drag rectangles of it with the mouse.

#[cfg(feature = "extensions")]
mod gallery;

use std::process::ExitCode;

use common::demo::{self, Demo, Screen, palette};
use common::{Channel, Color, Drag, Event, Key, Point};

/// Where the mixer's panel begins.
const MIXER: i32 = 490;

struct Paint {
    channel: Channel,
    color: Color,
    drag: Option<Drag>,
    /// The rectangles whose drags are over, oldest first.
    finished: Vec<(Drag, Color)>,
    last_event: Option<Event>,
    #[cfg(feature = "extensions")]
    gallery: gallery::Gallery,
}

impl Demo for Paint {
    const TITLE: &str = "Lab 1: windows and events";
    #[cfg(feature = "extensions")]
    const SIZE: (i32, i32) = (gallery::RIGHT, 480);
    const KEYS: &[(&str, &str)] = &[
        ("R G B", "channel"),
        ("Up Down", "change it"),
        ("Left drag", "rectangle"),
        ("Backspace", "undo"),
        ("C", "clear"),
        #[cfg(feature = "extensions")]
        ("Left Right", "raster operation"),
    ];

    fn event(&mut self, event: Event) {
        self.last_event = Some(event);
        // Every event goes to every task. It is for them to ignore what is not theirs.
        let Self { channel, color, .. } = *self;
        self.channel = demo::task("select_channel", || lab01::select_channel(channel, event))
            .unwrap_or(channel);
        self.color = demo::task("adjust_color", || {
            lab01::adjust_color(color, channel, event)
        })
        .unwrap_or(color);
        let before = self.drag;
        self.drag = demo::task("drag", || lab01::drag(before, event)).unwrap_or(before);

        if let (Some(before), Some(now)) = (before, self.drag)
            && before.held
            && !now.held
        {
            self.finished.push((now, self.color));
        }
        match event {
            Event::KeyDown(Key::Backspace) => drop(self.finished.pop()),
            Event::KeyDown(Key::C) => self.finished.clear(),
            _ => {}
        }
        #[cfg(feature = "extensions")]
        self.gallery.event(event);
    }

    fn draw(&mut self, screen: &mut Screen) {
        let growing = self
            .drag
            .filter(|drag| drag.held)
            .map(|drag| (drag, self.color));
        for &(drag, color) in self.finished.iter().chain(&growing) {
            screen.task("draw_rectangle", |canvas| {
                lab01::draw_rectangle(canvas, drag.start, drag.end, color)
            });
        }
        if let Some(drag) = self.drag {
            for corner in [drag.start, drag.end] {
                screen.disc(corner, 4.0, palette::INK);
                screen.disc(corner, 2.0, Color::WHITE);
            }
        }
        self.draw_mixer(screen);
        #[cfg(feature = "extensions")]
        self.gallery.draw(screen, self.color);
    }
}

impl Paint {
    fn draw_mixer(&self, screen: &mut Screen) {
        let at = |x, y| Point::new(MIXER + x, y);
        screen.fill_rect(at(0, 0), at(150, screen.height()), palette::PANEL);
        screen.fill_rect(at(12, 12), at(138, 62), self.color);
        screen.rect(at(12, 12), at(138, 62), palette::INK);

        let inks = [palette::RED, palette::GREEN, palette::BLUE];
        for (index, channel) in Channel::ALL.into_iter().enumerate() {
            let (value, y) = (self.color.to_array()[index], 78 + 42 * index as i32);
            let label = format!("{channel:?} {value}");
            if channel == self.channel {
                screen.bold_text(at(12, y), &format!("> {label}"), palette::INK);
            } else {
                screen.text(at(26, y), &label, palette::MUTED);
            }
            screen.fill_rect(at(12, y + 16), at(139, y + 26), palette::GRID);
            screen.fill_rect(
                at(12, y + 16),
                at(12 + i32::from(value) / 2, y + 26),
                inks[index],
            );
        }

        let drag = self
            .drag
            .map_or("None".to_owned(), |Drag { start, end, held }| {
                format!(
                    "start {}\nend   {}\nheld  {held}",
                    position(start),
                    position(end)
                )
            });
        screen.bold_text(at(12, 208), "Drag", palette::INK);
        screen.text(at(12, 224), &drag, palette::INK);
        screen.bold_text(at(12, 282), "Last event", palette::INK);
        screen.text(
            at(12, 298),
            &self.last_event.map(describe).unwrap_or_default(),
            palette::INK,
        );
    }
}

fn describe(event: Event) -> String {
    match event {
        Event::MouseDown(button, at) => format!("MouseDown {button:?}\n{}", position(at)),
        Event::MouseUp(button, at) => format!("MouseUp {button:?}\n{}", position(at)),
        Event::MouseMove(at) => format!("MouseMove\n{}", position(at)),
        _ => format!("{event:?}"),
    }
}

fn position(point: Point) -> String {
    format!("({}, {})", point.x, point.y)
}

fn main() -> ExitCode {
    let color = Color::new(30, 110, 215);
    let square = Drag::new(Point::new(100, 100), Point::new(299, 299), false);
    demo::run(Paint {
        channel: Channel::Red,
        color,
        drag: None,
        finished: vec![(square, color)],
        last_event: None,
        #[cfg(feature = "extensions")]
        gallery: gallery::Gallery::default(),
    })
}
