//! The public tests of lab 6. The grader checks the same contracts on many more inputs.

use common::testing::{assert_picture, task};
use common::{Canvas, Color, Point};

const INK: Color = Color::new(255, 200, 0);

mod octant {
    use super::*;
    use lab06::octant;

    #[test]
    fn runs_anticlockwise_from_right_and_up() {
        task("octant", || {
            let steps = [
                (5, -2),
                (2, -5),
                (-2, -5),
                (-5, -2),
                (-5, 2),
                (-2, 5),
                (2, 5),
                (5, 2),
            ];
            for (expected, (dx, dy)) in (1..).zip(steps) {
                let got = octant(Point::new(10, 20), Point::new(10 + dx, 20 + dy));
                assert_eq!(got, Some(expected), "for dx = {dx}, dy = {dy}");
            }
        });
    }

    #[test]
    fn straight_down_is_6_or_7() {
        task("octant", || {
            let got = octant(Point::new(0, 0), Point::new(0, 6));
            assert!(matches!(got, Some(6 | 7)), "got {got:?}");
        });
    }

    #[test]
    fn a_point_has_no_direction() {
        task("octant", || {
            assert_eq!(octant(Point::new(3, 4), Point::new(3, 4)), None);
        });
    }
}

mod draw_line {
    use super::*;
    use lab06::draw_line;

    #[test]
    fn shallow_in_both_directions() {
        task("draw_line", || {
            let (left, right) = (Point::new(0, 3), Point::new(7, 0));
            for (from, to) in [(left, right), (right, left)] {
                let mut canvas = Canvas::new(8, 4);
                draw_line(&mut canvas, from, to, INK);
                #[rustfmt::skip]
                assert_picture(&canvas, INK, &[
                    "......##",
                    "....##..",
                    "..##....",
                    "##......",
                ]);
            }
        });
    }

    #[test]
    fn steep() {
        task("draw_line", || {
            let mut canvas = Canvas::new(4, 6);
            draw_line(&mut canvas, Point::new(1, 0), Point::new(3, 5), INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                ".#..",
                ".#..",
                "..#.",
                "..#.",
                "...#",
                "...#",
            ]);
        });
    }

    #[test]
    fn a_single_pixel() {
        task("draw_line", || {
            let mut canvas = Canvas::new(3, 1);
            draw_line(&mut canvas, Point::new(1, 0), Point::new(1, 0), INK);
            assert_picture(&canvas, INK, &[".#."]);
        });
    }
}

mod draw_circle {
    use super::*;
    use lab06::draw_circle;

    #[test]
    fn radius_4() {
        task("draw_circle", || {
            let mut canvas = Canvas::new(10, 9);
            draw_circle(&mut canvas, Point::new(5, 4), 4, INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                "....###...",
                "..##...##.",
                "..#.....#.",
                ".#.......#",
                ".#.......#",
                ".#.......#",
                "..#.....#.",
                "..##...##.",
                "....###...",
            ]);
        });
    }

    #[test]
    fn partly_off_the_canvas() {
        task("draw_circle", || {
            let mut canvas = Canvas::new(4, 3);
            draw_circle(&mut canvas, Point::new(0, 0), 2, INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                "..#.",
                "..#.",
                "##..",
            ]);
        });
    }
}
