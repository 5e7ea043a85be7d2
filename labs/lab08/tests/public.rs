//! The public tests of lab 8. The grader checks the same contracts on many more inputs.

use common::math::{Mat4, Vec2, Vec3, Vec4};
use common::testing::{assert_close, task};
use common::{Camera, Segment};

const TOLERANCE: f64 = 1e-6;

/// A right-angled triangle in the plane z = -5 that faces +z.
const UPRIGHT: [Vec3; 3] = [
    Vec3::new(0.0, 0.0, -5.0),
    Vec3::new(3.0, 0.0, -5.0),
    Vec3::new(0.0, 3.0, -5.0),
];
const TURNED_OVER: [Vec3; 3] = [UPRIGHT[0], UPRIGHT[2], UPRIGHT[1]];
const IN_LINE: [Vec3; 3] = [
    Vec3::new(0.0, 0.0, -1.0),
    Vec3::new(1.0, 1.0, -2.0),
    Vec3::new(2.0, 2.0, -3.0),
];

/// `matrix` must send the point `from`, with w = 1, to `to`.
#[track_caller]
fn assert_sends(matrix: Mat4, from: [f64; 3], to: [f64; 4]) {
    println!(
        "The matrix is {:?}, and the point is {from:?}.",
        matrix.to_rows()
    );
    assert_close(
        matrix * Vec3::from(from).extend(1.0),
        Vec4::from(to),
        TOLERANCE,
    );
}

mod viewport_matrix {
    use super::*;
    use lab08::viewport_matrix;

    #[test]
    fn the_top_of_the_square_has_the_least_y() {
        task("viewport_matrix", || {
            let matrix = viewport_matrix(0, 0, 400, 300);
            assert_sends(matrix, [-1.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]);
            assert_sends(matrix, [1.0, -1.0, 0.0], [400.0, 300.0, 0.0, 1.0]);
        });
    }

    #[test]
    fn starts_at_the_corner_and_keeps_z() {
        task("viewport_matrix", || {
            assert_sends(
                viewport_matrix(30, 20, 400, 300),
                [-1.0, 1.0, 0.5],
                [30.0, 20.0, 0.5, 1.0],
            );
        });
    }

    #[test]
    fn half_of_five_is_two_and_a_half() {
        task("viewport_matrix", || {
            assert_sends(viewport_matrix(0, 0, 5, 3), [0.0; 3], [2.5, 1.5, 0.0, 1.0]);
        });
    }
}

mod camera_matrix {
    use super::*;

    fn looking_from(position: [f64; 3], target: [f64; 3]) -> Mat4 {
        lab08::camera_matrix(Camera::new(
            position.into(),
            target.into(),
            Vec3::new(0.0, 1.0, 0.0),
        ))
    }

    #[test]
    fn what_is_ahead_has_negative_z() {
        task("camera_matrix", || {
            assert_sends(
                looking_from([0.0, 0.0, 5.0], [0.0; 3]),
                [1.0, 2.0, 0.0],
                [1.0, 2.0, -5.0, 1.0],
            );
        });
    }

    #[test]
    fn the_target_is_a_point_and_not_a_direction() {
        task("camera_matrix", || {
            let matrix = looking_from([5.0, 1.0, 2.0], [3.0, 1.0, 2.0]);
            assert_sends(matrix, [5.0, 1.0, 2.0], [0.0, 0.0, 0.0, 1.0]);
            assert_sends(matrix, [3.0, 1.0, 2.0], [0.0, 0.0, -2.0, 1.0]);
            assert_sends(matrix, [5.0, 1.0, 1.0], [1.0, 0.0, 0.0, 1.0]);
        });
    }

    /// The lab text's worked example.
    #[test]
    fn up_may_lean() {
        task("camera_matrix", || {
            assert_sends(
                looking_from([0.0, 3.0, 4.0], [0.0; 3]),
                [2.0, 2.0, -1.5],
                [2.0, 2.5, -5.0, 1.0],
            );
        });
    }
}

mod perspective_matrix {
    use super::*;
    use lab08::perspective_matrix;

    #[test]
    fn near_is_plus_w_and_far_is_minus_w() {
        task("perspective_matrix", || {
            let matrix = perspective_matrix(90.0, 1.0, -2.0, -10.0);
            assert_sends(matrix, [0.0, 0.0, -2.0], [0.0, 0.0, 2.0, 2.0]);
            assert_sends(matrix, [0.0, 0.0, -10.0], [0.0, 0.0, -10.0, 10.0]);
        });
    }

    #[test]
    fn sixty_degrees_is_thirty_each_way() {
        task("perspective_matrix", || {
            let top = 2.0 / 3.0_f64.sqrt();
            assert_sends(
                perspective_matrix(60.0, 1.0, -2.0, -10.0),
                [0.0, top, -2.0],
                [0.0, 2.0, 2.0, 2.0],
            );
        });
    }

    /// The lab text's worked example.
    #[test]
    fn a_wide_view_squeezes_x() {
        task("perspective_matrix", || {
            assert_sends(
                perspective_matrix(90.0, 2.0, -2.0, -10.0),
                [2.0, 2.5, -5.0],
                [1.0, 2.5, -2.5, 5.0],
            );
        });
    }
}

mod perspective_divide {
    use super::*;
    use lab08::perspective_divide;

    #[test]
    fn divides_z_too() {
        task("perspective_divide", || {
            assert_close(
                perspective_divide(Vec4::new(1.0, 2.5, -2.5, 5.0)),
                Vec3::new(0.2, 0.5, -0.5),
                TOLERANCE,
            );
        });
    }

    #[test]
    fn w_may_be_negative() {
        task("perspective_divide", || {
            assert_close(
                perspective_divide(Vec4::new(2.0, 4.0, 6.0, -2.0)),
                Vec3::new(-1.0, -2.0, -3.0),
                TOLERANCE,
            );
        });
    }
}

mod is_point_clipped {
    use super::*;
    use lab08::is_point_clipped;

    #[test]
    fn the_bounds_are_w_and_the_border_is_inside() {
        task("is_point_clipped", || {
            assert!(!is_point_clipped(Vec4::new(3.0, -3.0, 0.0, 4.0)));
            assert!(!is_point_clipped(Vec4::new(4.0, -4.0, 4.0, 4.0)));
        });
    }

    #[test]
    fn one_axis_is_enough() {
        task("is_point_clipped", || {
            for beyond in [5.0, -5.0] {
                for p in [
                    [beyond, 0.0, 0.0, 4.0],
                    [0.0, beyond, 0.0, 4.0],
                    [0.0, 0.0, beyond, 4.0],
                ] {
                    assert!(is_point_clipped(p.into()), "{p:?} is outside");
                }
            }
        });
    }

    #[test]
    fn behind_the_camera_is_outside() {
        task("is_point_clipped", || {
            assert!(is_point_clipped(Vec4::new(0.0, 0.0, 0.0, -2.0)));
        });
    }
}

mod is_triangle_clipped {
    use super::*;

    fn is_clipped(corners: [[f64; 2]; 3]) -> bool {
        lab08::is_triangle_clipped(corners.map(|[x, y]| Vec4::new(x, y, 0.0, 2.0)))
    }

    #[test]
    fn all_beyond_the_right_is_clipped() {
        task("is_triangle_clipped", || {
            assert!(is_clipped([[3.0, 5.0], [3.0, 0.0], [4.0, -5.0]]));
        });
    }

    #[test]
    fn one_corner_inside_keeps_it() {
        task("is_triangle_clipped", || {
            assert!(!is_clipped([[3.0, 1.0], [3.0, -1.0], [1.5, 0.0]]));
        });
    }

    #[test]
    fn a_triangle_across_the_view_is_kept() {
        task("is_triangle_clipped", || {
            assert!(!is_clipped([[-9.0, -9.0], [9.0, -9.0], [0.0, 9.0]]));
            assert!(!is_clipped([[-9.0, 0.0], [9.0, -1.0], [9.0, 1.0]]));
        });
    }
}

mod triangle_normal {
    use super::*;
    use lab08::triangle_normal;

    #[test]
    fn has_length_1_and_follows_the_winding() {
        task("triangle_normal", || {
            assert_close(
                triangle_normal(UPRIGHT),
                Some(Vec3::new(0.0, 0.0, 1.0)),
                TOLERANCE,
            );
            assert_close(
                triangle_normal(TURNED_OVER),
                Some(Vec3::new(0.0, 0.0, -1.0)),
                TOLERANCE,
            );
        });
    }

    #[test]
    fn a_line_has_none_but_a_speck_has_one() {
        task("triangle_normal", || {
            assert_eq!(triangle_normal(IN_LINE), None);
            assert_close(
                triangle_normal(UPRIGHT.map(|p| p * 1e-6)),
                Some(Vec3::new(0.0, 0.0, 1.0)),
                TOLERANCE,
            );
        });
    }
}

mod triangle_center {
    use super::*;

    #[test]
    fn is_the_average() {
        task("triangle_center", || {
            assert_close(
                lab08::triangle_center(UPRIGHT),
                Vec3::new(1.0, 1.0, -5.0),
                TOLERANCE,
            );
        });
    }
}

mod is_front_facing {
    use super::*;
    use lab08::is_front_facing;

    #[test]
    fn anticlockwise_is_the_front() {
        task("is_front_facing", || {
            assert!(is_front_facing(UPRIGHT, Vec3::ZERO));
            assert!(!is_front_facing(TURNED_OVER, Vec3::ZERO));
        });
    }

    #[test]
    fn the_eye_is_a_position() {
        task("is_front_facing", || {
            assert!(is_front_facing(UPRIGHT, Vec3::new(0.0, 0.0, -2.0)));
            assert!(!is_front_facing(UPRIGHT, Vec3::new(0.0, 0.0, -9.0)));
        });
    }

    #[test]
    fn a_line_faces_nobody() {
        task("is_front_facing", || {
            assert!(!is_front_facing(IN_LINE, Vec3::new(1.0, 0.0, 9.0)));
        });
    }
}

mod normal_segment {
    use super::*;
    use lab08::normal_segment;

    /// Multiplies x and y by 100, and makes w = -z.
    fn pinhole() -> Mat4 {
        Mat4::from_rows([
            [100.0, 0.0, 0.0, 0.0],
            [0.0, 100.0, 0.0, 0.0],
            [0.0, 0.0, 1.0, 0.0],
            [0.0, 0.0, -1.0, 0.0],
        ])
    }

    #[test]
    fn each_end_has_its_own_w() {
        task("normal_segment", || {
            let expected = Segment::new(Vec2::new(20.0, 20.0), Vec2::new(50.0, 50.0));
            assert_close(
                normal_segment(UPRIGHT, 3.0, pinhole()),
                Some(expected),
                TOLERANCE,
            );
        });
    }

    #[test]
    fn a_tip_behind_the_camera_gives_none() {
        task("normal_segment", || {
            assert_eq!(normal_segment(UPRIGHT, 6.0, pinhole()), None);
        });
    }

    #[test]
    fn a_line_gives_none() {
        task("normal_segment", || {
            assert_eq!(normal_segment(IN_LINE, 1.0, pinhole()), None);
        });
    }
}
