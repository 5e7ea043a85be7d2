//! The public tests of lab 6's extensions: `cargo test -p lab06 --features extensions`.

use common::math::Vec2;
use common::testing::{assert_close, assert_picture, task};
use common::{Canvas, Color, LineMode, Point};

const INK: Color = Color::new(255, 200, 0);

mod dda_line {
    use super::*;
    use lab06::dda_line;

    #[test]
    fn shallow() {
        task("dda_line", || {
            let got = dda_line(Point::new(0, 0), Point::new(5, 2));
            let expected = [(0, 0), (1, 0), (2, 1), (3, 1), (4, 2), (5, 2)];
            assert_eq!(got, expected.map(|(x, y)| Point::new(x, y)));
        });
    }

    #[test]
    fn steep_and_negative() {
        task("dda_line", || {
            let got = dda_line(Point::new(0, 0), Point::new(-1, -3));
            let expected = [(0, 0), (0, -1), (-1, -2), (-1, -3)];
            assert_eq!(got, expected.map(|(x, y)| Point::new(x, y)));
        });
    }

    #[test]
    fn a_single_pixel() {
        task("dda_line", || {
            let point = Point::new(3, 4);
            assert_eq!(dda_line(point, point), [point]);
        });
    }
}

mod assemble_lines {
    use super::*;
    use lab06::assemble_lines;

    #[test]
    fn a_list_ignores_a_point_left_over() {
        task("assemble_lines", || {
            assert_eq!(assemble_lines(5, LineMode::List), [[0, 1], [2, 3]]);
        });
    }

    #[test]
    fn a_loop_is_a_closed_strip() {
        task("assemble_lines", || {
            assert_eq!(assemble_lines(3, LineMode::Strip), [[0, 1], [1, 2]]);
            assert_eq!(assemble_lines(3, LineMode::Loop), [[0, 1], [1, 2], [2, 0]]);
        });
    }

    #[test]
    fn too_few_points() {
        task("assemble_lines", || {
            for mode in LineMode::ALL {
                assert!(assemble_lines(0, mode).is_empty(), "for {mode:?}");
                assert!(assemble_lines(1, mode).is_empty(), "for {mode:?}");
            }
        });
    }
}

mod draw_arc {
    use super::*;
    use lab06::draw_arc;

    #[test]
    fn angles_grow_down_the_screen() {
        task("draw_arc", || {
            let mut canvas = Canvas::new(5, 5);
            draw_arc(&mut canvas, Point::new(2, 2), 2, 10.0, 110.0, INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                ".....",
                ".....",
                ".....",
                "....#",
                ".###.",
            ]);
        });
    }

    #[test]
    fn past_360_degrees() {
        task("draw_arc", || {
            let mut canvas = Canvas::new(5, 5);
            draw_arc(&mut canvas, Point::new(2, 2), 2, 280.0, 120.0, INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                "...#.",
                "....#",
                "....#",
                "....#",
                ".....",
            ]);
        });
    }
}

mod draw_diamond_line {
    use super::*;
    use lab06::draw_diamond_line;

    #[test]
    fn the_last_diamond_is_not_left() {
        task("draw_diamond_line", || {
            let mut canvas = Canvas::new(6, 3);
            let (from, to) = (Vec2::new(0.5, 0.5), Vec2::new(5.5, 2.5));
            draw_diamond_line(&mut canvas, from, to, INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                "##....",
                "..##..",
                "....#.",
            ]);
        });
    }

    #[test]
    fn a_corner_of_a_pixel_is_not_its_diamond() {
        task("draw_diamond_line", || {
            let mut canvas = Canvas::new(4, 1);
            let (from, to) = (Vec2::new(0.9, 0.2), Vec2::new(2.9, 0.2));
            draw_diamond_line(&mut canvas, from, to, INK);
            #[rustfmt::skip]
            assert_picture(&canvas, INK, &[
                ".##.",
            ]);
        });
    }
}

mod draw_antialiased_line {
    use super::*;
    use lab06::draw_antialiased_line;

    #[test]
    fn a_line_between_two_rows_covers_half_of_each() {
        task("draw_antialiased_line", || {
            let mut canvas = Canvas::new(5, 4);
            let (from, to) = (Vec2::new(1.0, 2.0), Vec2::new(4.0, 2.0));
            draw_antialiased_line(&mut canvas, from, to, 1.0, INK);
            for y in [1, 2] {
                assert_close(canvas.get(2, y), Some(Color::new(128, 100, 0)), 19.0);
            }
            assert_eq!(canvas.get(2, 0), Some(Color::BLACK), "it is not touched");
        });
    }

    #[test]
    fn it_mixes_with_what_was_there() {
        task("draw_antialiased_line", || {
            let mut canvas = Canvas::filled(5, 4, Color::BLUE);
            let (from, to) = (Vec2::new(1.0, 1.75), Vec2::new(4.0, 1.75));
            draw_antialiased_line(&mut canvas, from, to, 1.0, INK);
            assert_close(canvas.get(2, 1), Some(Color::new(191, 150, 64)), 19.0);
            assert_close(canvas.get(2, 2), Some(Color::new(64, 50, 191)), 19.0);
        });
    }
}
