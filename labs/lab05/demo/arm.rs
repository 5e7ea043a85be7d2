//! A robot arm. Each part hangs on the one before it by the stack, and knobs bend the joints.

use common::Keyframe;
use common::demo::{Screen, palette, task};
use common::math::{Mat4, Vec2, Vec4};

const FRAMES_PER_SECOND: f64 = 30.0;
const FRAMES: f64 = 120.0;

/// Each joint's (frame, slope) keys. A slope of 0 is straight on, and 1 is an eighth of a turn.
const SHOULDER: &[[f64; 2]] = &[[0.0, -0.3], [40.0, 0.5], [80.0, 0.9], [120.0, -0.3]];
const ELBOW: &[[f64; 2]] = &[[0.0, 0.4], [50.0, 2.5], [120.0, 0.4]];
const GRIP: &[[f64; 2]] = &[[45.0, 1.0], [60.0, 0.55], [105.0, 0.55], [120.0, 1.0]];

/// It stops at the first task that is not written.
pub fn draw(screen: &mut Screen, seconds: f64) -> Option<()> {
    let frame = seconds * FRAMES_PER_SECOND % FRAMES;
    let [shoulder, elbow, grip] = [SHOULDER, ELBOW, GRIP].map(|keys| {
        let keys: Vec<_> = keys
            .iter()
            .map(|&[at, value]| Keyframe::new(at, value))
            .collect();
        task("knob_value", || lab05::knob_value(&keys, frame))
            .flatten()
            .unwrap_or(0.5)
    });

    let mut stack = vec![joint(Vec2::new(60.0, 465.0), Vec2::new(0.0, -1.0))];
    screen.fill_rect(Vec2::new(30.0, 465.0), Vec2::new(90.0, 473.0), palette::INK);
    draw_part(screen, &mut stack, 0.0, shoulder, 90.0)?;
    draw_part(screen, &mut stack, 90.0, elbow, 70.0)?;
    for side in [-1.0, 1.0] {
        task("push_transform", || lab05::push_transform(&mut stack))?;
        draw_part(screen, &mut stack, 70.0, side * grip, 26.0)?;
        draw_part(screen, &mut stack, 26.0, -side, 18.0)?;
        task("pop_transform", || lab05::pop_transform(&mut stack))?;
    }
    Some(())
}

/// Goes `along` the current part, bends by `slope`, and draws a new part there.
fn draw_part(
    screen: &mut Screen,
    stack: &mut [Mat4],
    along: f64,
    slope: f64,
    length: f64,
) -> Option<()> {
    let bend = joint(Vec2::new(along, 0.0), Vec2::new(1.0, slope));
    task("apply_transform", || lab05::apply_transform(stack, bend))?;
    let top = *stack.last()?;
    let place = |[x, y]: [f64; 2]| (top * Vec4::new(x, y, 0.0, 1.0)).truncate().truncate();
    let half = length / 9.0;
    let outline = [
        [0.0, -half],
        [length, -0.6 * half],
        [length, 0.6 * half],
        [0.0, half],
    ]
    .map(place);
    screen.fill_polygon(&outline, palette::tint(palette::GREEN));
    screen.polygon(&outline, 2, palette::GREEN);
    screen.disc(place([0.0, 0.0]), half, palette::INK);
    Some(())
}

/// The coordinate system with this origin whose x axis points along `heading`.
fn joint(origin: Vec2, heading: Vec2) -> Mat4 {
    let x_axis = heading.normalize().unwrap_or_default();
    let columns = [
        [x_axis.x, x_axis.y, 0.0, 0.0],
        [-x_axis.y, x_axis.x, 0.0, 0.0],
        [0.0, 0.0, 1.0, 0.0],
        [origin.x, origin.y, 0.0, 1.0],
    ];
    Mat4::from_rows(columns).transpose()
}
