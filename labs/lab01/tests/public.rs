//! The public tests of lab 1. The grader checks the same contracts on many more inputs.

use common::Event::{KeyDown, KeyUp, MouseDown, MouseMove, MouseUp};
use common::testing::{assert_picture, task};
use common::{Canvas, Channel, Color, Drag, Key, MouseButton, Point};

mod select_channel {
    use super::*;
    use lab01::select_channel;

    #[test]
    fn r_g_and_b_select() {
        task("select_channel", || {
            assert_eq!(select_channel(Channel::Blue, KeyDown(Key::R)), Channel::Red);
            assert_eq!(
                select_channel(Channel::Red, KeyDown(Key::G)),
                Channel::Green
            );
            assert_eq!(select_channel(Channel::Red, KeyDown(Key::B)), Channel::Blue);
        });
    }

    #[test]
    fn nothing_else_does() {
        task("select_channel", || {
            for event in [KeyUp(Key::R), KeyDown(Key::Up), MouseMove(Point::new(5, 5))] {
                assert_eq!(
                    select_channel(Channel::Green, event),
                    Channel::Green,
                    "after {event:?}"
                );
            }
        });
    }
}

mod adjust_color {
    use super::*;
    use lab01::adjust_color;

    const START: Color = Color::new(2, 100, 253);

    #[test]
    fn the_arrows_step_by_5() {
        task("adjust_color", || {
            assert_eq!(
                adjust_color(START, Channel::Red, KeyDown(Key::Up)),
                Color::new(7, 100, 253)
            );
            assert_eq!(
                adjust_color(START, Channel::Green, KeyDown(Key::Down)),
                Color::new(2, 95, 253)
            );
        });
    }

    #[test]
    fn a_channel_stops_at_its_limits() {
        task("adjust_color", || {
            assert_eq!(
                adjust_color(START, Channel::Blue, KeyDown(Key::Up)),
                Color::new(2, 100, 255)
            );
            assert_eq!(
                adjust_color(START, Channel::Red, KeyDown(Key::Down)),
                Color::new(0, 100, 253)
            );
        });
    }

    #[test]
    fn other_events_change_nothing() {
        task("adjust_color", || {
            for event in [KeyUp(Key::Up), KeyUp(Key::Down), KeyDown(Key::R)] {
                assert_eq!(
                    adjust_color(START, Channel::Green, event),
                    START,
                    "after {event:?}"
                );
            }
        });
    }
}

mod drag {
    use super::*;
    use MouseButton::{Left, Right};
    use lab01::drag;

    const A: Point = Point::new(100, 100);
    const B: Point = Point::new(50, 130);
    const C: Point = Point::new(70, 20);

    #[test]
    fn press_move_release() {
        task("drag", || {
            let pressed = drag(None, MouseDown(Left, A));
            assert_eq!(pressed, Some(Drag::new(A, A, true)), "after the press");
            let moved = drag(pressed, MouseMove(B));
            assert_eq!(moved, Some(Drag::new(A, B, true)), "after the move");
            let released = drag(moved, MouseUp(Left, C));
            assert_eq!(released, Some(Drag::new(A, C, false)), "after the release");
        });
    }

    #[test]
    fn a_second_press_starts_afresh() {
        task("drag", || {
            let finished = Some(Drag::new(A, B, false));
            assert_eq!(
                drag(finished, MouseDown(Left, C)),
                Some(Drag::new(C, C, true))
            );
        });
    }

    #[test]
    fn nothing_follows_the_pointer_unless_held() {
        task("drag", || {
            for state in [None, Some(Drag::new(A, B, false))] {
                assert_eq!(drag(state, MouseMove(C)), state);
                assert_eq!(drag(state, MouseUp(Left, C)), state);
            }
        });
    }

    #[test]
    fn the_right_button_is_ignored() {
        task("drag", || {
            let held = Some(Drag::new(A, B, true));
            assert_eq!(drag(held, MouseDown(Right, C)), held);
            assert_eq!(drag(held, MouseUp(Right, C)), held);
        });
    }
}

mod draw_rectangle {
    use super::*;

    const INK: Color = Color::new(255, 200, 0);

    fn drawn([ax, ay, bx, by]: [i32; 4]) -> Canvas {
        let mut canvas = Canvas::new(6, 4);
        lab01::draw_rectangle(&mut canvas, Point::new(ax, ay), Point::new(bx, by), INK);
        canvas
    }

    #[rustfmt::skip]
    const BLOCK: &[&str] = &[
        "......",
        ".####.",
        ".####.",
        "......",
    ];

    #[test]
    fn both_corners_are_included() {
        task("draw_rectangle", || {
            assert_picture(&drawn([1, 1, 4, 2]), INK, BLOCK)
        });
    }

    #[test]
    fn any_two_opposite_corners() {
        task("draw_rectangle", || {
            for corners in [[4, 2, 1, 1], [4, 1, 1, 2], [1, 2, 4, 1]] {
                println!("corners {corners:?}");
                assert_picture(&drawn(corners), INK, BLOCK);
            }
        });
    }

    #[test]
    fn partly_off_the_canvas() {
        task("draw_rectangle", || {
            #[rustfmt::skip]
            assert_picture(&drawn([-3, 2, 1, 9]), INK, &[
                "......",
                "......",
                "##....",
                "##....",
            ]);
        });
    }
}
