//! The demo of labNN. `common::demo` explains how to write one.

use common::Event;
use common::demo::{self, Demo, Handles, Screen, palette};
use common::math::Vec2;

struct Lab {
    handles: Handles,
}

impl Demo for Lab {
    const TITLE: &str = "LAB_TITLE";
    const KEYS: &[(&str, &str)] = &[("Drag", "move the point")];

    fn event(&mut self, event: Event) {
        self.handles.event(event);
    }

    fn draw(&mut self, screen: &mut Screen) {
        self.handles.draw(screen, palette::BLUE);
    }
}

fn main() -> std::process::ExitCode {
    let handles = Handles::new([Vec2::new(200.0, 200.0)]);
    demo::run(Lab { handles })
}
