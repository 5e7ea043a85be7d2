//! The public tests of lab 5. The grader checks the same contracts on many more inputs.

use approx::assert_abs_diff_eq;
use common::Key;
use common::math::{Vec2, Vec3};
use common::testing::{assert_close, task};

/// The rectangle that the demo starts with.
const UPRIGHT: [Vec2; 4] = [
    Vec2::new(100.0, 100.0),
    Vec2::new(400.0, 100.0),
    Vec2::new(400.0, 200.0),
    Vec2::new(100.0, 200.0),
];

/// One that has been turned.
const TILTED: [Vec2; 4] = [
    Vec2::new(50.0, 10.0),
    Vec2::new(90.0, 40.0),
    Vec2::new(75.0, 60.0),
    Vec2::new(35.0, 30.0),
];

fn point(x: f64, y: f64) -> Vec3 {
    Vec3::new(x, y, 1.0)
}

mod center {
    use super::*;
    use lab05::center;

    #[test]
    fn upright() {
        task("center", || {
            assert_abs_diff_eq!(center(UPRIGHT), Vec2::new(250.0, 150.0));
        });
    }

    #[test]
    fn tilted() {
        task("center", || {
            assert_abs_diff_eq!(center(TILTED), Vec2::new(62.5, 35.0));
        });
    }
}

mod rotate_about {
    use super::*;
    use lab05::rotate_about;

    #[test]
    fn the_pivot_stays() {
        task("rotate_about", || {
            let got = rotate_about(Vec2::new(5.0, 3.0), 40.0) * point(5.0, 3.0);
            assert_abs_diff_eq!(got, point(5.0, 3.0), epsilon = 1e-4);
        });
    }

    #[test]
    fn right_of_the_pivot_turns_to_below_it() {
        task("rotate_about", || {
            let got = rotate_about(Vec2::new(5.0, 3.0), 90.0) * point(7.0, 3.0);
            assert_abs_diff_eq!(got, point(5.0, 5.0), epsilon = 1e-4);
        });
    }
}

mod scale_about {
    use super::*;
    use lab05::scale_about;

    #[test]
    fn the_pivot_stays() {
        task("scale_about", || {
            let got = scale_about(Vec2::new(5.0, 3.0), 2.0) * point(5.0, 3.0);
            assert_abs_diff_eq!(got, point(5.0, 3.0));
        });
    }

    #[test]
    fn offsets_from_the_pivot_are_multiplied() {
        task("scale_about", || {
            let got = scale_about(Vec2::new(5.0, 3.0), 0.5) * point(9.0, 1.0);
            assert_abs_diff_eq!(got, point(7.0, 2.0));
        });
    }
}

mod apply_key {
    use super::*;
    use lab05::apply_key;

    #[test]
    fn right_turns_clockwise_about_the_centre() {
        task("apply_key", || {
            let expected = [
                [110.961, 74.712],
                [406.404, 126.807],
                [389.039, 225.288],
                [93.596, 173.193],
            ];
            assert_close(
                apply_key(UPRIGHT, Key::Right),
                expected.map(Vec2::from),
                0.002,
            );
        });
    }

    #[test]
    fn up_keeps_the_first_corner() {
        task("apply_key", || {
            let expected = [[50.0, 10.0], [94.0, 43.0], [77.5, 65.0], [33.5, 32.0]];
            assert_close(apply_key(TILTED, Key::Up), expected.map(Vec2::from), 0.002);
        });
    }

    #[test]
    fn left_undoes_right() {
        task("apply_key", || {
            let turned = apply_key(TILTED, Key::Right);
            assert_close(apply_key(turned, Key::Left), TILTED, 1e-3);
        });
    }

    #[test]
    fn down_undoes_up() {
        task("apply_key", || {
            let grown = apply_key(TILTED, Key::Up);
            assert_close(apply_key(grown, Key::Down), TILTED, 1e-3);
        });
    }

    #[test]
    fn other_keys_change_nothing() {
        task("apply_key", || {
            assert_close(apply_key(TILTED, Key::Space), TILTED, 1e-9);
        });
    }
}
