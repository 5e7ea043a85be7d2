//! The public tests of lab 12. The grader checks the same contracts on many more inputs.

use approx::assert_abs_diff_eq;
use common::math::Vec2;
use common::testing::{assert_close, task};

/// The lab text's worked example.
const ARCH: [Vec2; 4] = [
    Vec2::new(0.0, 0.0),
    Vec2::new(0.0, 64.0),
    Vec2::new(64.0, 64.0),
    Vec2::new(128.0, 0.0),
];

mod lerp {
    use super::*;
    use lab12::lerp;

    #[test]
    fn a_quarter_of_the_way() {
        task("lerp", || {
            let got = lerp(Vec2::new(10.0, 20.0), Vec2::new(50.0, 100.0), 0.25);
            assert_abs_diff_eq!(got, Vec2::new(20.0, 40.0));
        });
    }

    #[test]
    fn the_ends() {
        task("lerp", || {
            assert_abs_diff_eq!(lerp(ARCH[1], ARCH[3], 0.0), ARCH[1]);
            assert_abs_diff_eq!(lerp(ARCH[1], ARCH[3], 1.0), ARCH[3]);
        });
    }
}

mod cubic_bezier {
    use super::*;
    use lab12::cubic_bezier;

    #[test]
    fn on_the_way() {
        task("cubic_bezier", || {
            assert_abs_diff_eq!(cubic_bezier(ARCH, 0.25), Vec2::new(11.0, 36.0));
            assert_abs_diff_eq!(cubic_bezier(ARCH, 0.5), Vec2::new(40.0, 48.0));
        });
    }

    #[test]
    fn the_ends() {
        task("cubic_bezier", || {
            assert_abs_diff_eq!(cubic_bezier(ARCH, 0.0), ARCH[0]);
            assert_abs_diff_eq!(cubic_bezier(ARCH, 1.0), ARCH[3]);
        });
    }
}

mod casteljau_step {
    use super::*;
    use lab12::casteljau_step;

    #[test]
    fn four_points_give_three() {
        task("casteljau_step", || {
            let expected = [[0.0, 16.0], [16.0, 64.0], [80.0, 48.0]].map(Vec2::from);
            assert_close(casteljau_step(&ARCH, 0.25), expected.to_vec(), 1e-9);
        });
    }

    #[test]
    fn one_point_or_none_gives_none() {
        task("casteljau_step", || {
            assert_eq!(casteljau_step(&ARCH[..1], 0.5), []);
            assert_eq!(casteljau_step(&[], 0.5), []);
        });
    }
}

mod bezier {
    use super::*;
    use lab12::bezier;

    #[test]
    fn a_quadratic_and_a_cubic() {
        task("bezier", || {
            assert_close(bezier(&ARCH[..3], 0.25), Some(Vec2::new(4.0, 28.0)), 1e-9);
            assert_close(bezier(&ARCH, 0.25), Some(Vec2::new(11.0, 36.0)), 1e-9);
        });
    }

    #[test]
    fn sixteen_evenly_spaced_points_make_a_line() {
        task("bezier", || {
            let points: Vec<Vec2> = (0..16).map(|i| Vec2::new(f64::from(i), 7.0)).collect();
            assert_close(bezier(&points, 0.2), Some(Vec2::new(3.0, 7.0)), 1e-6);
        });
    }

    #[test]
    fn one_point_is_its_own_curve() {
        task("bezier", || {
            assert_close(bezier(&[ARCH[2]], 0.3), Some(ARCH[2]), 1e-9);
        });
    }

    #[test]
    fn no_points_no_curve() {
        task("bezier", || {
            assert_eq!(bezier(&[], 0.5), None);
        });
    }
}

mod sample_bezier {
    use super::*;
    use lab12::sample_bezier;

    #[test]
    fn four_segments_have_five_ends() {
        task("sample_bezier", || {
            let expected = [
                [0.0, 0.0],
                [11.0, 36.0],
                [40.0, 48.0],
                [81.0, 36.0],
                [128.0, 0.0],
            ]
            .map(Vec2::from);
            assert_close(sample_bezier(&ARCH, 4), expected.to_vec(), 1e-9);
        });
    }

    #[test]
    fn the_end_is_reached_whatever_the_step() {
        task("sample_bezier", || {
            for segments in [1, 9, 10, 49] {
                let got = sample_bezier(&ARCH, segments);
                assert_eq!(got.len(), segments + 1, "for {segments} segments");
                assert_abs_diff_eq!(got[segments], ARCH[3]);
            }
        });
    }

    #[test]
    fn no_points_no_samples() {
        task("sample_bezier", || {
            assert_eq!(sample_bezier(&[], 4), []);
        });
    }
}
