//! The keyboard and the mouse.

use common::{Channel, Color, Drag, Event, Key, MouseButton};

/// A search of a table of keys.
pub fn select_channel(current: Channel, event: Event) -> Channel {
    [Key::R, Key::G, Key::B]
        .into_iter()
        .zip(Channel::ALL)
        .find(|&(key, _)| event == Event::KeyDown(key))
        .map_or(current, |(_, channel)| channel)
}

/// Signed arithmetic on an array of channels, then a clamp.
pub fn adjust_color(color: Color, channel: Channel, event: Event) -> Color {
    let pressed = |key| i16::from(event == Event::KeyDown(key));
    let change = 5 * (pressed(Key::Up) - pressed(Key::Down));
    let mut channels = color.to_array();
    let value = &mut channels[channel as usize];
    *value = (i16::from(*value) + change).clamp(0, 255) as u8;
    channels.into()
}

/// Edits the held drag in place.
pub fn drag(mut state: Option<Drag>, event: Event) -> Option<Drag> {
    if let Event::MouseDown(MouseButton::Left, at) = event {
        state = Some(Drag::new(at, at, true));
    } else if let Some(drag) = &mut state
        && drag.held
        && let Event::MouseMove(at) | Event::MouseUp(MouseButton::Left, at) = event
    {
        drag.end = at;
        drag.held = matches!(event, Event::MouseMove(_));
    }
    state
}
