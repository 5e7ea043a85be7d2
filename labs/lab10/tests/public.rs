//! The public tests of lab 10. The grader checks the same contracts on many more inputs.

use common::math::Vec3;
use common::testing::{assert_canvas, assert_close, assert_picture, task};
use common::{Canvas, Color, DepthBuffer, Vertex};

const EMPTY: f64 = f64::NEG_INFINITY;

mod clear_depth {
    use super::*;

    #[test]
    fn leaves_negative_infinity_everywhere() {
        task("clear_depth", || {
            for (width, height) in [(3, 2), (2, 3), (0, 0)] {
                let mut depth = DepthBuffer::filled(width, height, 7.0);
                lab10::clear_depth(&mut depth);
                assert_eq!(depth, DepthBuffer::filled(width, height, EMPTY));
            }
        });
    }
}

mod depth_gray {
    use super::*;
    use lab10::depth_gray;

    #[test]
    fn far_is_white_and_near_is_black() {
        task("depth_gray", || {
            assert_close(depth_gray(-10.0, -10.0, -5.0), Color::WHITE, 1.0);
            assert_close(
                depth_gray(-8.0, -10.0, -5.0),
                Color::new(153, 153, 153),
                1.0,
            );
            assert_close(depth_gray(-5.0, -10.0, -5.0), Color::BLACK, 1.0);
        });
    }

    #[test]
    fn stops_at_white_and_black() {
        task("depth_gray", || {
            assert_close(depth_gray(EMPTY, 0.0, 1.0), Color::WHITE, 1.0);
            assert_close(depth_gray(1.5, 0.0, 1.0), Color::BLACK, 1.0);
        });
    }

    #[test]
    fn a_flat_model_is_white() {
        task("depth_gray", || {
            assert_close(depth_gray(2.0, 2.0, 2.0), Color::WHITE, 1.0);
        });
    }
}

mod fill_triangle_depth {
    use super::*;

    const WEDGE: [[f64; 2]; 3] = [[0.0, 0.0], [8.0, 0.0], [0.0, 4.0]];

    fn triangle(corners: [[f64; 2]; 3], depths: [f64; 3], color: Color) -> [Vertex; 3] {
        [0, 1, 2].map(|i| Vertex::new(Vec3::new(corners[i][0], corners[i][1], depths[i]), color))
    }

    /// The triangles, in order, on 8 by 4 pixels whose depths all start as `stored`.
    fn drawn(stored: f64, triangles: &[[Vertex; 3]]) -> (Canvas, DepthBuffer) {
        let (mut canvas, mut depth) = (Canvas::new(8, 4), DepthBuffer::filled(8, 4, stored));
        for &triangle in triangles {
            lab10::fill_triangle_depth(&mut canvas, &mut depth, triangle);
        }
        (canvas, depth)
    }

    /// Compares the shape alone, since a channel may be off by 1.
    #[track_caller]
    fn assert_painted(canvas: &Canvas, picture: &[&str]) {
        let mut shape = canvas.clone();
        for pixel in shape
            .pixels_mut()
            .iter_mut()
            .filter(|pixel| **pixel != Color::BLACK)
        {
            *pixel = Color::WHITE;
        }
        assert_picture(&shape, Color::WHITE, picture);
    }

    #[test]
    fn covers_the_centres_inside_for_either_winding() {
        task("fill_triangle_depth", || {
            let [a, b, c] = triangle(WEDGE, [-1.0; 3], Color::RED);
            for corners in [[a, b, c], [a, c, b]] {
                #[rustfmt::skip]
                assert_painted(&drawn(EMPTY, &[corners]).0, &[
                    "#######.",
                    "#####...",
                    "###.....",
                    "#.......",
                ]);
            }
        });
    }

    /// The lab text's worked example.
    #[test]
    fn blends_depth_and_colour() {
        task("fill_triangle_depth", || {
            let mut corners = triangle(WEDGE, [0.0, 8.0, -4.0], Color::RED);
            (corners[1].color, corners[2].color) = (Color::GREEN, Color::BLUE);
            let (canvas, depth) = drawn(EMPTY, &[corners]);
            assert_close(depth.get(3, 1), Some(2.0), 1e-5);
            assert_close(canvas.get(3, 1), Some(Color::new(48, 112, 96)), 1.0);
            assert_eq!(
                depth.get(7, 3),
                Some(EMPTY),
                "a pixel outside keeps its depth"
            );
        });
    }

    #[test]
    fn the_nearer_wins_in_either_order() {
        task("fill_triangle_depth", || {
            let near = triangle(WEDGE, [-1.0; 3], Color::RED);
            let far = triangle(WEDGE, [-2.0; 3], Color::GREEN);
            for order in [[near, far], [far, near]] {
                let (canvas, depth) = drawn(EMPTY, &order);
                assert_close(canvas.get(1, 1), Some(Color::RED), 1.0);
                assert_close(depth.get(1, 1), Some(-1.0), 1e-5);
            }
        });
    }

    #[test]
    fn a_slope_comes_through_a_wall() {
        task("fill_triangle_depth", || {
            let (canvas, _) = drawn(1.5, &[triangle(WEDGE, [0.0, 8.0, -4.0], Color::RED)]);
            #[rustfmt::skip]
            assert_painted(&canvas, &[
                "..#####.",
                "...##...",
                "........",
                "........",
            ]);
        });
    }

    #[test]
    fn the_first_keeps_a_tie() {
        task("fill_triangle_depth", || {
            let both = [Color::RED, Color::GREEN].map(|color| triangle(WEDGE, [0.0; 3], color));
            assert_close(drawn(EMPTY, &both).0.get(1, 1), Some(Color::RED), 1.0);
        });
    }

    #[test]
    fn a_shared_edge_leaves_no_crack() {
        task("fill_triangle_depth", || {
            let halves = [[4.0, 0.0], [0.0, 4.0]]
                .map(|tip| triangle([[0.0, 0.0], [4.0, 4.0], tip], [1.0; 3], Color::RED));
            assert_painted(&drawn(EMPTY, &halves).0, &["####...."; 4]);
        });
    }

    #[test]
    fn no_area_draws_nothing() {
        task("fill_triangle_depth", || {
            let line = triangle([[0.0, 0.0], [1.0, 1.0], [4.0, 4.0]], [1.0; 3], Color::RED);
            assert_canvas(&drawn(EMPTY, &[line]).0, &Canvas::new(8, 4), 0);
        });
    }

    #[test]
    fn a_huge_triangle_is_quick() {
        task("fill_triangle_depth", || {
            let huge = triangle(
                [[-1e5, -1e5], [1e5, -1e5], [0.0, 1e5]],
                [1.0; 3],
                Color::RED,
            );
            assert_canvas(
                &drawn(EMPTY, &[huge]).0,
                &Canvas::filled(8, 4, Color::RED),
                1,
            );
        });
    }
}
