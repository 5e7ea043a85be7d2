//! The public tests of lab 7. The grader checks the same contracts on many more inputs.

use common::math::Vec2;
use common::testing::{assert_close, task};
use common::{Rect, Segment};

const WINDOW: Rect = Rect::new(Vec2::new(0.0, 0.0), Vec2::new(10.0, 6.0));
const TRIANGLE: [Vec2; 3] = [
    Vec2::new(0.0, 0.0),
    Vec2::new(8.0, 0.0),
    Vec2::new(0.0, 8.0),
];

fn line(a: [f64; 2], b: [f64; 2]) -> Segment {
    Segment::new(a.into(), b.into())
}

mod outcode {
    use super::*;
    use lab07::outcode;

    #[test]
    fn the_nine_regions() {
        task("outcode", || {
            let codes = [-1.0, 3.0, 7.0]
                .map(|y| [-1.0, 5.0, 11.0].map(|x| outcode(Vec2::new(x, y), WINDOW)));
            assert_eq!(codes, [[5, 4, 6], [1, 0, 2], [9, 8, 10]]);
        });
    }

    #[test]
    fn the_border_is_inside() {
        task("outcode", || {
            assert_eq!(outcode(WINDOW.min, WINDOW), 0);
            assert_eq!(outcode(WINDOW.max, WINDOW), 0);
            assert_eq!(outcode(Vec2::new(10.25, 6.0), WINDOW), 2);
        });
    }
}

mod trivially_accepted {
    use super::*;
    use lab07::trivially_accepted;

    #[test]
    fn only_when_both_ends_are_inside() {
        task("trivially_accepted", || {
            assert!(trivially_accepted(0b0000, 0b0000));
            assert!(!trivially_accepted(0b0001, 0b0000));
            assert!(!trivially_accepted(0b0000, 0b1000));
            assert!(!trivially_accepted(0b0100, 0b0100));
        });
    }
}

mod trivially_rejected {
    use super::*;
    use lab07::trivially_rejected;

    #[test]
    fn only_when_both_ends_are_beyond_one_side() {
        task("trivially_rejected", || {
            assert!(trivially_rejected(0b0101, 0b0110));
            assert!(!trivially_rejected(0b0001, 0b0010));
            assert!(!trivially_rejected(0b0000, 0b0000));
        });
    }
}

mod cohen_sutherland {
    use super::*;

    /// The clipped line with its lesser end first, since either order is right.
    fn clipped(a: [f64; 2], b: [f64; 2]) -> Option<Segment> {
        let Segment { a, b } = lab07::cohen_sutherland(line(a, b), WINDOW)?;
        Some(if a.x + a.y <= b.x + b.y {
            Segment::new(a, b)
        } else {
            Segment::new(b, a)
        })
    }

    #[test]
    fn the_worked_example() {
        task("cohen_sutherland", || {
            assert_close(
                clipped([-4.0, 1.0], [12.0, 9.0]),
                Some(line([0.0, 3.0], [6.0, 6.0])),
                1e-6,
            );
        });
    }

    #[test]
    fn an_upright_line_that_starts_inside() {
        task("cohen_sutherland", || {
            assert_close(
                clipped([2.5, 4.0], [2.5, -3.0]),
                Some(line([2.5, 0.0], [2.5, 4.0])),
                1e-6,
            );
        });
    }

    #[test]
    fn passing_by_a_corner() {
        task("cohen_sutherland", || {
            assert_eq!(clipped([-3.0, 4.0], [2.0, 9.0]), None);
        });
    }

    #[test]
    fn along_the_border() {
        task("cohen_sutherland", || {
            assert_close(
                clipped([-2.0, 6.0], [14.0, 6.0]),
                Some(line([0.0, 6.0], [10.0, 6.0])),
                1e-6,
            );
        });
    }
}

mod clip_parameters {
    use super::*;
    use lab07::clip_parameters;

    #[test]
    fn the_worked_example_in_both_windings() {
        task("clip_parameters", || {
            let [a, b, c] = TRIANGLE;
            for window in [[a, b, c], [c, b, a]] {
                let got = clip_parameters(line([-2.0, 1.0], [10.0, 4.0]), &window);
                assert_close(got, Some((1.0 / 6.0, 0.6)), 1e-6);
            }
        });
    }

    #[test]
    fn parallel_to_an_edge() {
        task("clip_parameters", || {
            let inside = clip_parameters(line([-2.0, 2.0], [8.0, 2.0]), &TRIANGLE);
            assert_close(inside, Some((0.2, 0.8)), 1e-6);
            let outside = clip_parameters(line([-2.0, -1.0], [8.0, -1.0]), &TRIANGLE);
            assert_eq!(outside, None);
        });
    }

    #[test]
    fn stopping_short_of_the_window() {
        task("clip_parameters", || {
            assert_eq!(
                clip_parameters(line([-5.0, 1.0], [-1.0, 2.0]), &TRIANGLE),
                None
            );
        });
    }

    #[test]
    fn a_line_of_no_length() {
        task("clip_parameters", || {
            let point = |at| clip_parameters(line(at, at), &TRIANGLE);
            assert_close(point([1.0, 1.0]), Some((0.0, 1.0)), 1e-6);
            assert_eq!(point([7.0, 7.0]), None);
        });
    }
}

mod cyrus_beck {
    use super::*;
    use lab07::cyrus_beck;

    #[test]
    fn keeps_the_direction() {
        task("cyrus_beck", || {
            let forwards = cyrus_beck(line([-2.0, 1.0], [10.0, 4.0]), &TRIANGLE);
            assert_close(forwards, Some(line([0.0, 1.5], [5.2, 2.8])), 1e-6);
            let backwards = cyrus_beck(line([10.0, 4.0], [-2.0, 1.0]), &TRIANGLE);
            assert_close(backwards, Some(line([5.2, 2.8], [0.0, 1.5])), 1e-6);
        });
    }

    #[test]
    fn a_miss() {
        task("cyrus_beck", || {
            assert_eq!(cyrus_beck(line([9.0, 1.0], [2.0, 9.0]), &TRIANGLE), None);
        });
    }
}
