//! The public tests of lab 12's extensions: `cargo test -p lab12 --features extensions`.

use common::math::Vec2;
use common::testing::{assert_close, task};

const START: Vec2 = Vec2::new(16.0, 32.0);
const END: Vec2 = Vec2::new(80.0, 32.0);

mod hermite {
    use super::*;
    use lab12::hermite;

    #[test]
    fn with_no_tangents_it_starts_slowly() {
        task("hermite", || {
            let got = hermite(START, END, Vec2::ZERO, Vec2::ZERO, 0.25);
            assert_close(got, Vec2::new(26.0, 32.0), 1e-9);
        });
    }

    #[test]
    fn up_at_the_start_and_down_at_the_end_is_an_arch() {
        task("hermite", || {
            let got = hermite(START, END, Vec2::new(0.0, 64.0), Vec2::new(0.0, -64.0), 0.5);
            assert_close(got, Vec2::new(48.0, 48.0), 1e-9);
        });
    }
}

mod sample_circle {
    use super::*;
    use lab12::sample_circle;

    #[test]
    fn four_segments_make_a_closed_square() {
        task("sample_circle", || {
            let expected = [
                [15.0, 20.0],
                [10.0, 25.0],
                [5.0, 20.0],
                [10.0, 15.0],
                [15.0, 20.0],
            ]
            .map(Vec2::from);
            assert_close(
                sample_circle(Vec2::new(10.0, 20.0), 5.0, 4),
                expected.to_vec(),
                1e-4,
            );
        });
    }

    #[test]
    fn it_closes_whatever_the_step() {
        task("sample_circle", || {
            for segments in [1, 9, 10, 49] {
                let got = sample_circle(START, 4.0, segments);
                assert_eq!(got.len(), segments + 1, "for {segments} segments");
                assert_close(got[segments], Vec2::new(20.0, 32.0), 1e-4);
            }
        });
    }
}
