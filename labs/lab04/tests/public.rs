//! The public tests of lab 4. The grader checks the same contracts on many more inputs.
//!
//! Each test multiplies your matrix by a column. A point ends in 1 and a direction in 0.

use approx::assert_abs_diff_eq;
use common::math::{Vec3, Vec4};
use common::testing::task;

/// How far off a rotated coordinate may be.
const ROUNDING: f64 = 1e-4;

fn point_2d(x: f64, y: f64) -> Vec3 {
    Vec3::new(x, y, 1.0)
}

fn point_3d(x: f64, y: f64, z: f64) -> Vec4 {
    Vec4::new(x, y, z, 1.0)
}

mod translate_2d {
    use super::*;
    use lab04::translate_2d;

    #[test]
    fn moves_a_point() {
        task("translate_2d", || {
            let got = translate_2d(3.0, -5.0) * point_2d(1.0, 2.0);
            assert_abs_diff_eq!(got, point_2d(4.0, -3.0));
        });
    }

    #[test]
    fn leaves_a_direction_alone() {
        task("translate_2d", || {
            let direction = Vec3::new(1.0, 2.0, 0.0);
            assert_abs_diff_eq!(translate_2d(3.0, -5.0) * direction, direction);
        });
    }
}

mod scale_2d {
    use super::*;
    use lab04::scale_2d;

    #[test]
    fn each_axis_has_its_own_factor() {
        task("scale_2d", || {
            let got = scale_2d(2.0, 0.5) * point_2d(3.0, 8.0);
            assert_abs_diff_eq!(got, point_2d(6.0, 4.0));
        });
    }

    #[test]
    fn a_negative_factor_mirrors() {
        task("scale_2d", || {
            let got = scale_2d(-1.0, 1.0) * point_2d(3.0, 8.0);
            assert_abs_diff_eq!(got, point_2d(-3.0, 8.0));
        });
    }
}

mod rotate_2d {
    use super::*;
    use lab04::rotate_2d;

    #[test]
    fn a_quarter_turn_takes_x_to_y() {
        task("rotate_2d", || {
            let got = rotate_2d(90.0) * point_2d(1.0, 0.0);
            assert_abs_diff_eq!(got, point_2d(0.0, 1.0), epsilon = ROUNDING);
        });
    }

    #[test]
    fn thirty_degrees() {
        task("rotate_2d", || {
            let got = rotate_2d(30.0) * point_2d(4.0, 2.0);
            assert_abs_diff_eq!(got, point_2d(2.4641, 3.73205), epsilon = ROUNDING);
        });
    }

    #[test]
    fn a_negative_angle_turns_back() {
        task("rotate_2d", || {
            let got = rotate_2d(-90.0) * point_2d(1.0, 2.0);
            assert_abs_diff_eq!(got, point_2d(2.0, -1.0), epsilon = ROUNDING);
        });
    }
}

mod translate_3d {
    use super::*;
    use lab04::translate_3d;

    #[test]
    fn moves_a_point() {
        task("translate_3d", || {
            let got = translate_3d(3.0, -5.0, 7.0) * point_3d(1.0, 2.0, 4.0);
            assert_abs_diff_eq!(got, point_3d(4.0, -3.0, 11.0));
        });
    }

    #[test]
    fn leaves_a_direction_alone() {
        task("translate_3d", || {
            let direction = Vec4::new(1.0, 2.0, 4.0, 0.0);
            assert_abs_diff_eq!(translate_3d(3.0, -5.0, 7.0) * direction, direction);
        });
    }
}

mod scale_3d {
    use super::*;
    use lab04::scale_3d;

    #[test]
    fn each_axis_has_its_own_factor() {
        task("scale_3d", || {
            let got = scale_3d(2.0, 0.5, -3.0) * point_3d(3.0, 8.0, 5.0);
            assert_abs_diff_eq!(got, point_3d(6.0, 4.0, -15.0));
        });
    }

    #[test]
    fn a_factor_of_zero_flattens() {
        task("scale_3d", || {
            let got = scale_3d(1.0, 0.0, 1.0) * point_3d(3.0, 8.0, 5.0);
            assert_abs_diff_eq!(got, point_3d(3.0, 0.0, 5.0));
        });
    }
}

mod rotate_z {
    use super::*;
    use lab04::rotate_z;

    #[test]
    fn a_quarter_turn_takes_x_to_y() {
        task("rotate_z", || {
            let got = rotate_z(90.0) * point_3d(1.0, 0.0, 0.0);
            assert_abs_diff_eq!(got, point_3d(0.0, 1.0, 0.0), epsilon = ROUNDING);
        });
    }

    #[test]
    fn z_stays() {
        task("rotate_z", || {
            let got = rotate_z(30.0) * point_3d(4.0, 2.0, 7.0);
            assert_abs_diff_eq!(got, point_3d(2.4641, 3.73205, 7.0), epsilon = ROUNDING);
        });
    }
}

mod rotate_x {
    use super::*;
    use lab04::rotate_x;

    #[test]
    fn a_quarter_turn_takes_y_to_z() {
        task("rotate_x", || {
            let got = rotate_x(90.0) * point_3d(0.0, 1.0, 0.0);
            assert_abs_diff_eq!(got, point_3d(0.0, 0.0, 1.0), epsilon = ROUNDING);
        });
    }

    #[test]
    fn x_stays() {
        task("rotate_x", || {
            let got = rotate_x(30.0) * point_3d(7.0, 4.0, 2.0);
            assert_abs_diff_eq!(got, point_3d(7.0, 2.4641, 3.73205), epsilon = ROUNDING);
        });
    }
}

mod rotate_y {
    use super::*;
    use lab04::rotate_y;

    #[test]
    fn a_quarter_turn_takes_z_to_x() {
        task("rotate_y", || {
            let got = rotate_y(90.0) * point_3d(0.0, 0.0, 1.0);
            assert_abs_diff_eq!(got, point_3d(1.0, 0.0, 0.0), epsilon = ROUNDING);
        });
    }

    #[test]
    fn y_stays() {
        task("rotate_y", || {
            let got = rotate_y(30.0) * point_3d(2.0, 7.0, 4.0);
            assert_abs_diff_eq!(got, point_3d(3.73205, 7.0, 2.4641), epsilon = ROUNDING);
        });
    }
}
