//! `--display`: pictures in a window.

use std::time::Duration;

use anyhow::{Result, ensure};
use common::Canvas;

/// How long each frame of an animation stays, in the window and in a GIF.
pub const FRAME_TIME: Duration = Duration::from_millis(40);

/// What one window shows: a single picture, or the frames of an animation.
pub type Show = Vec<Canvas>;

pub fn ensure_built() -> Result<()> {
    ensure!(
        cfg!(feature = "window"),
        "--display needs a window, and this build has none. Add `--features window` to the \
         cargo command (`--features bundled` if SDL2 is not installed)."
    );
    Ok(())
}

/// Opens a window for each of `shows` in turn.
#[cfg(feature = "window")]
pub fn show(name: &str, shows: &[Show]) -> Result<()> {
    use common::{Event, Key};

    let title = format!("{name} (Esc closes)");
    let failed = |error| anyhow::anyhow!("the files are written, but the window failed: {error}");
    for frames in shows {
        let size = (frames[0].width(), frames[0].height());
        let mut window = common::demo::Window::open(&title, size).map_err(failed)?;
        for frame in frames.iter().cycle() {
            let closes = |event: &Event| matches!(event, Event::Quit | Event::KeyDown(Key::Escape));
            if window.events().iter().any(closes) {
                break;
            }
            window.show(frame).map_err(failed)?;
            std::thread::sleep(FRAME_TIME);
        }
    }
    Ok(())
}

#[cfg(not(feature = "window"))]
pub fn show(_: &str, _: &[Show]) -> Result<()> {
    ensure_built()
}
