//! The public tests of lab 2. The grader checks the same contracts on many more inputs.

use approx::assert_relative_eq;
use common::testing::{assert_close, task};

mod vec2 {
    use super::*;
    use lab02::Vec2;

    // Halves are exact in an `f64`, so sums and products of these can be compared with `==`.
    const A: Vec2 = Vec2::new(1.5, 2.0);
    const B: Vec2 = Vec2::new(5.0, -7.0);

    fn direction(v: Vec2) -> Option<[f64; 2]> {
        v.normalize().map(|unit| [unit.x, unit.y])
    }

    #[test]
    fn add() {
        task("Vec2::add", || {
            assert_eq!(A + B, Vec2::new(6.5, -5.0));
        });
    }

    #[test]
    fn add_assign() {
        task("Vec2::add_assign", || {
            let mut v = A;
            v += B;
            assert_eq!(v, Vec2::new(6.5, -5.0));
        });
    }

    #[test]
    fn sub() {
        task("Vec2::sub", || {
            assert_eq!(A - B, Vec2::new(-3.5, 9.0));
        });
    }

    #[test]
    fn sub_assign() {
        task("Vec2::sub_assign", || {
            let mut v = A;
            v -= B;
            assert_eq!(v, Vec2::new(-3.5, 9.0));
        });
    }

    #[test]
    fn neg() {
        task("Vec2::neg", || {
            assert_eq!(-B, Vec2::new(-5.0, 7.0));
        });
    }

    #[test]
    fn mul() {
        task("Vec2::mul", || {
            assert_eq!(A * -2.5, Vec2::new(-3.75, -5.0));
            assert_eq!(A * 0.0, Vec2::default());
        });
    }

    #[test]
    fn dot() {
        task("Vec2::dot", || {
            assert_relative_eq!(A.dot(B), -6.5, epsilon = 1e-9);
        });
    }

    #[test]
    fn length() {
        task("Vec2::length", || {
            assert_relative_eq!(Vec2::new(3.0, -4.0).length(), 5.0, max_relative = 1e-6);
            assert_eq!(Vec2::default().length(), 0.0);
        });
    }

    #[test]
    fn normalize() {
        task("Vec2::normalize", || {
            assert_close(direction(Vec2::new(3.0, -4.0)), Some([0.6, -0.8]), 1e-6);
        });
    }

    #[test]
    fn only_zero_has_no_direction() {
        task("Vec2::normalize", || {
            assert_eq!(Vec2::default().normalize(), None);
            assert_close(direction(Vec2::new(0.0, 1e-12)), Some([0.0, 1.0]), 1e-6);
        });
    }
}

mod vec3 {
    use super::*;
    use lab02::Vec3;

    // Halves are exact in an `f64`, so sums and products of these can be compared with `==`.
    const A: Vec3 = Vec3::new(1.5, 2.0, 3.0);
    const B: Vec3 = Vec3::new(5.0, -7.0, 11.0);

    fn direction(v: Vec3) -> Option<[f64; 3]> {
        v.normalize().map(|unit| [unit.x, unit.y, unit.z])
    }

    #[test]
    fn add() {
        task("Vec3::add", || {
            assert_eq!(A + B, Vec3::new(6.5, -5.0, 14.0));
        });
    }

    #[test]
    fn add_assign() {
        task("Vec3::add_assign", || {
            let mut v = A;
            v += B;
            assert_eq!(v, Vec3::new(6.5, -5.0, 14.0));
        });
    }

    #[test]
    fn sub() {
        task("Vec3::sub", || {
            assert_eq!(A - B, Vec3::new(-3.5, 9.0, -8.0));
        });
    }

    #[test]
    fn sub_assign() {
        task("Vec3::sub_assign", || {
            let mut v = A;
            v -= B;
            assert_eq!(v, Vec3::new(-3.5, 9.0, -8.0));
        });
    }

    #[test]
    fn neg() {
        task("Vec3::neg", || {
            assert_eq!(-B, Vec3::new(-5.0, 7.0, -11.0));
        });
    }

    #[test]
    fn mul() {
        task("Vec3::mul", || {
            assert_eq!(A * -2.5, Vec3::new(-3.75, -5.0, -7.5));
            assert_eq!(A * 0.0, Vec3::default());
        });
    }

    #[test]
    fn dot() {
        task("Vec3::dot", || {
            assert_relative_eq!(A.dot(B), 26.5, epsilon = 1e-9);
        });
    }

    #[test]
    fn length() {
        task("Vec3::length", || {
            assert_relative_eq!(
                Vec3::new(12.0, -9.0, 20.0).length(),
                25.0,
                max_relative = 1e-6
            );
            assert_eq!(Vec3::default().length(), 0.0);
        });
    }

    #[test]
    fn normalize() {
        task("Vec3::normalize", || {
            assert_close(
                direction(Vec3::new(12.0, -9.0, 20.0)),
                Some([0.48, -0.36, 0.8]),
                1e-6,
            );
        });
    }

    #[test]
    fn only_zero_has_no_direction() {
        task("Vec3::normalize", || {
            assert_eq!(Vec3::default().normalize(), None);
            assert_close(
                direction(Vec3::new(0.0, 0.0, 1e-12)),
                Some([0.0, 0.0, 1.0]),
                1e-6,
            );
        });
    }

    #[test]
    fn cross_is_right_handed() {
        task("Vec3::cross", || {
            let (x, y) = (Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0));
            assert_eq!(x.cross(y), Vec3::new(0.0, 0.0, 1.0));
            assert_eq!(y.cross(x), Vec3::new(0.0, 0.0, -1.0));
        });
    }

    #[test]
    fn cross_with_no_zeros_to_hide_a_slip() {
        task("Vec3::cross", || {
            assert_eq!(A.cross(B), Vec3::new(43.0, -1.5, -20.5));
        });
    }
}

mod vec4 {
    use super::*;
    use lab02::Vec4;

    // Halves are exact in an `f64`, so sums and products of these can be compared with `==`.
    const A: Vec4 = Vec4::new(1.5, 2.0, 3.0, 4.0);
    const B: Vec4 = Vec4::new(5.0, -7.0, 11.0, 0.5);

    fn direction(v: Vec4) -> Option<[f64; 4]> {
        v.normalize().map(|unit| [unit.x, unit.y, unit.z, unit.w])
    }

    #[test]
    fn add() {
        task("Vec4::add", || {
            assert_eq!(A + B, Vec4::new(6.5, -5.0, 14.0, 4.5));
        });
    }

    #[test]
    fn add_assign() {
        task("Vec4::add_assign", || {
            let mut v = A;
            v += B;
            assert_eq!(v, Vec4::new(6.5, -5.0, 14.0, 4.5));
        });
    }

    #[test]
    fn sub() {
        task("Vec4::sub", || {
            assert_eq!(A - B, Vec4::new(-3.5, 9.0, -8.0, 3.5));
        });
    }

    #[test]
    fn sub_assign() {
        task("Vec4::sub_assign", || {
            let mut v = A;
            v -= B;
            assert_eq!(v, Vec4::new(-3.5, 9.0, -8.0, 3.5));
        });
    }

    #[test]
    fn neg() {
        task("Vec4::neg", || {
            assert_eq!(-B, Vec4::new(-5.0, 7.0, -11.0, -0.5));
        });
    }

    #[test]
    fn mul() {
        task("Vec4::mul", || {
            assert_eq!(A * -2.5, Vec4::new(-3.75, -5.0, -7.5, -10.0));
            assert_eq!(A * 0.0, Vec4::default());
        });
    }

    #[test]
    fn dot() {
        task("Vec4::dot", || {
            assert_relative_eq!(A.dot(B), 28.5, epsilon = 1e-9);
        });
    }

    #[test]
    fn length() {
        task("Vec4::length", || {
            assert_relative_eq!(
                Vec4::new(1.0, -2.0, 2.0, 4.0).length(),
                5.0,
                max_relative = 1e-6
            );
            assert_eq!(Vec4::default().length(), 0.0);
        });
    }

    #[test]
    fn normalize() {
        task("Vec4::normalize", || {
            assert_close(
                direction(Vec4::new(1.0, -2.0, 2.0, 4.0)),
                Some([0.2, -0.4, 0.4, 0.8]),
                1e-6,
            );
        });
    }

    #[test]
    fn only_zero_has_no_direction() {
        task("Vec4::normalize", || {
            assert_eq!(Vec4::default().normalize(), None);
            assert_close(
                direction(Vec4::new(0.0, 0.0, 0.0, 1e-12)),
                Some([0.0, 0.0, 0.0, 1.0]),
                1e-6,
            );
        });
    }
}
