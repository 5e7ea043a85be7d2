//! The public tests of lab 11. The grader checks the same contracts on many more inputs.

mod shapes;

use common::Side;
use common::testing::task;
use shapes::{WINDOW, assert_pieces, polygon};

/// The polygon of the lab text.
const PRONGS: [[i32; 2]; 8] = [
    [2, 3],
    [4, 3],
    [4, 8],
    [7, 8],
    [7, 2],
    [12, 2],
    [12, 10],
    [2, 10],
];
const AROUND: [[i32; 2]; 3] = [[-20, -2], [30, -2], [5, 30]];
const BEYOND_MAX_X: [[i32; 2]; 3] = [[12, 1], [15, 2], [13, 5]];

mod clip_to_side {
    use super::*;
    use lab11::clip_to_side;

    #[test]
    fn each_side_in_turn() {
        task("clip_to_side", || {
            let diamond = polygon(&[[5, -5], [13, 3], [5, 11], [-3, 3]]);
            let cases = [
                (Side::MinX, 119.0, [11.0, 3.0]),
                (Side::MaxX, 119.0, [-1.0, 3.0]),
                (Side::MinY, 103.0, [5.0, 9.0]),
                (Side::MaxY, 103.0, [5.0, -3.0]),
            ];
            for (side, area, kept) in cases {
                assert_pieces(&[clip_to_side(&diamond, WINDOW, side)], &[(area, kept)]);
            }
        });
    }

    #[test]
    fn the_edge_from_the_last_corner_to_the_first() {
        task("clip_to_side", || {
            let got = clip_to_side(&polygon(&[[4, 1], [4, 5], [-4, 1]]), WINDOW, Side::MinX);
            assert_pieces(&[got], &[(12.0, [0.5, 1.1])]);
        });
    }

    #[test]
    fn nothing_left() {
        task("clip_to_side", || {
            assert_eq!(
                clip_to_side(&polygon(&BEYOND_MAX_X), WINDOW, Side::MaxX),
                []
            );
            assert_eq!(clip_to_side(&[], WINDOW, Side::MinY), []);
        });
    }
}

mod sutherland_hodgman {
    use super::*;
    use lab11::sutherland_hodgman;

    #[test]
    fn the_worked_example() {
        task("sutherland_hodgman", || {
            let got = sutherland_hodgman(&polygon(&PRONGS), WINDOW);
            assert_pieces(&[got], &[(18.0, [3.0, 4.0])]);
        });
    }

    #[test]
    fn a_polygon_round_the_window() {
        task("sutherland_hodgman", || {
            let got = sutherland_hodgman(&polygon(&AROUND), WINDOW);
            assert_pieces(&[got], &[(60.0, [5.0, 3.0])]);
        });
    }

    #[test]
    fn a_polygon_beside_the_window() {
        task("sutherland_hodgman", || {
            assert_pieces(&[sutherland_hodgman(&polygon(&BEYOND_MAX_X), WINDOW)], &[]);
        });
    }
}

mod weiler_atherton {
    use super::*;
    use lab11::weiler_atherton;

    #[test]
    fn the_worked_example_from_every_corner_and_both_ways_round() {
        task("weiler_atherton", || {
            let mut corners = polygon(&PRONGS);
            for _ in 0..2 {
                for _ in 0..corners.len() {
                    let got = weiler_atherton(&corners, WINDOW);
                    assert_pieces(&got, &[(6.0, [3.0, 4.0]), (12.0, [8.0, 4.0])]);
                    corners.rotate_left(1);
                }
                corners.reverse();
            }
        });
    }

    #[test]
    fn edges_that_cross_twice() {
        task("weiler_atherton", || {
            let got = weiler_atherton(&polygon(&[[-2, 1], [12, 1], [12, 4], [-2, 4]]), WINDOW);
            assert_pieces(&got, &[(30.0, [5.0, 2.0])]);
        });
    }

    #[test]
    fn a_walk_past_the_end_of_the_lap() {
        task("weiler_atherton", || {
            let got = weiler_atherton(&polygon(&[[-2, -2], [3, -2], [3, 8], [-2, 8]]), WINDOW);
            assert_pieces(&got, &[(18.0, [1.0, 3.0])]);
        });
    }

    #[test]
    fn no_crossings() {
        task("weiler_atherton", || {
            let clip = |corners| weiler_atherton(&polygon(corners), WINDOW);
            assert_pieces(&clip(&[[1, 1], [5, 1], [1, 4]]), &[(6.0, [2.0, 2.0])]);
            assert_pieces(&clip(&AROUND), &[(60.0, [5.0, 3.0])]);
            assert_pieces(&clip(&BEYOND_MAX_X), &[]);
        });
    }
}
