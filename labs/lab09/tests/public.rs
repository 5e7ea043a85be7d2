//! The public tests of lab 9. The grader checks the same contracts on many more inputs.

use common::math::{Vec2, Vec3};
use common::testing::{assert_close, assert_picture, task};
use common::{Canvas, Color, Vertex};

mod barycentric {
    use super::*;
    use lab09::barycentric;

    const A: Vec2 = Vec2::new(1.0, 1.0);
    const B: Vec2 = Vec2::new(9.0, 1.0);
    const C: Vec2 = Vec2::new(3.0, 5.0);

    #[test]
    fn the_worked_example_in_both_windings() {
        task("barycentric", || {
            let p = Vec2::new(4.5, 2.5);
            assert_close(
                barycentric([A, B, C], p),
                Some(Vec3::new(0.28125, 0.34375, 0.375)),
                1e-6,
            );
            assert_close(
                barycentric([A, C, B], p),
                Some(Vec3::new(0.28125, 0.375, 0.34375)),
                1e-6,
            );
        });
    }

    #[test]
    fn outside_a_weight_is_negative() {
        task("barycentric", || {
            let got = barycentric([A, B, C], Vec2::new(11.0, 5.0));
            assert_close(got, Some(Vec3::new(-1.0, 1.0, 1.0)), 1e-6);
        });
    }

    #[test]
    fn no_area_is_not_the_same_as_a_small_area() {
        task("barycentric", || {
            assert_eq!(barycentric([A, B, Vec2::new(4.0, 1.0)], C), None);
            let got = barycentric([A, B, C].map(|corner| corner * 1e-4), B * 1e-4);
            assert_close(got, Some(Vec3::new(0.0, 1.0, 0.0)), 1e-6);
        });
    }
}

mod fill_triangle {
    use super::*;
    use lab09::fill_triangle;

    fn vertex([x, y]: [f64; 2], color: Color) -> Vertex {
        Vertex::new(Vec3::new(x, y, 0.0), color)
    }

    /// Paints a triangle, then makes all that was painted white: its channels may be 1 off.
    fn stamp(canvas: &mut Canvas, corners: [[f64; 2]; 3]) {
        fill_triangle(canvas, corners.map(|at| vertex(at, Color::WHITE)));
        for pixel in canvas
            .pixels_mut()
            .iter_mut()
            .filter(|pixel| pixel.r >= 254)
        {
            *pixel = Color::WHITE;
        }
    }

    #[test]
    fn pixel_centres_in_both_windings() {
        task("fill_triangle", || {
            let [a, b, c] = [[1.0, 1.0], [9.0, 1.0], [3.0, 5.0]];
            for corners in [[a, b, c], [c, b, a]] {
                let mut canvas = Canvas::new(10, 6);
                stamp(&mut canvas, corners);
                #[rustfmt::skip]
                assert_picture(&canvas, Color::WHITE, &[
                    "..........",
                    ".#######..",
                    "..#####...",
                    "..###.....",
                    "...#......",
                    "..........",
                ]);
            }
        });
    }

    #[test]
    fn the_colour_of_the_worked_example() {
        task("fill_triangle", || {
            let mut canvas = Canvas::new(10, 6);
            let a = vertex([1.0, 1.0], Color::new(255, 0, 0));
            let b = vertex([9.0, 1.0], Color::new(0, 200, 0));
            let c = vertex([3.0, 5.0], Color::new(40, 40, 240));
            fill_triangle(&mut canvas, [a, b, c]);
            assert_close(canvas.get(4, 2), Some(Color::new(87, 84, 90)), 1.0);
        });
    }

    #[test]
    fn no_crack_along_a_shared_edge() {
        task("fill_triangle", || {
            for side in 3..=12 {
                let mut canvas = Canvas::new(side, side);
                let (start, end) = ([0.0, 0.0], [f64::from(side); 2]);
                for tip in [[end[0], 0.0], [0.0, end[1]]] {
                    stamp(&mut canvas, [start, end, tip]);
                }
                let row = "#".repeat(side as usize);
                assert_picture(&canvas, Color::WHITE, &vec![&row[..]; side as usize]);
            }
        });
    }

    #[test]
    fn no_area_paints_nothing() {
        task("fill_triangle", || {
            let mut canvas = Canvas::new(3, 3);
            stamp(&mut canvas, [[0.0, 0.0], [1.0, 1.0], [3.0, 3.0]]);
            assert_picture(&canvas, Color::WHITE, &["...", "...", "..."]);
        });
    }

    #[test]
    fn a_huge_triangle_is_quick() {
        task("fill_triangle", || {
            let mut canvas = Canvas::new(4, 2);
            stamp(&mut canvas, [[-9e4, -9e4], [9e4, -9e4], [0.0, 9e4]]);
            assert_picture(&canvas, Color::WHITE, &["####", "####"]);
        });
    }
}
