use common::Camera;
use common::math::{Mat4, Vec3, Vec4};
use spec::prelude::*;

use super::matrix::{Journey, TRANSPOSED, scale_rows, sends, with_shift};
use crate::shared::likeness::right_once_mended;

signature!(fn camera_matrix(camera: Camera) -> Mat4);

const UP: [f64; 3] = [0.0, 1.0, 0.0];

pub fn task() -> Task {
    Task::new(camera_matrix::SIGNATURE)
        .check(
            Check::that(
                "looking down -z",
                "A camera that already looks down -z, with y up, only moves the world.",
            )
            .examples([
                camera([0.0, 0.0, 5.0], [0.0; 3], UP),
                camera([1.0, 2.0, 3.0], [1.0, 2.0, -7.0], UP),
            ])
            .holds(places_the_camera),
        )
        .check(
            Check::that(
                "turned",
                "A camera at the origin turns its gaze on to -z and its up on to +y, without \
                 mirroring.",
            )
            .examples([camera([0.0; 3], [2.0, 0.0, 0.0], UP)])
            .generated(upright().prop_map(|c| Camera::new(Vec3::ZERO, c.target - c.position, c.up)))
            .cases(8)
            .weight(2)
            .holds(places_the_camera),
        )
        .check(
            Check::that(
                "turned and moved",
                "The eye lands on the origin and the target on the negative z axis.",
            )
            .examples([
                camera([5.0, 0.0, 0.0], [0.0; 3], UP),
                camera([3.0, 1.0, 4.0], [0.0, 1.0, 0.0], UP),
            ])
            .generated(upright())
            .cases(10)
            .weight(2)
            .holds(places_the_camera),
        )
        .check(
            Check::that(
                "any up",
                "`up` may have any length and lean towards or away from the gaze.",
            )
            .examples([
                camera([0.0, 3.0, 4.0], [0.0; 3], UP),
                camera([0.0, 0.0, 5.0], [0.0; 3], [0.0, 2.0, 0.0]),
                camera([0.0, 5.0, 0.0], [0.0; 3], [0.0, 0.0, -1.0]),
                camera([0.0, 0.0, 0.001], [0.0; 3], [0.001, 0.0, 0.0]),
                camera([3000.0, 0.0, 4000.0], [0.0; 3], [0.0, -500.0, 0.0]),
            ])
            .generated(cameras())
            .cases(10)
            .weight(2)
            .holds(places_the_camera),
        )
        .diagnosis("transposed", TRANSPOSED, mended(|got, _| got.transpose()))
        .diagnosis(
            "looks-along-plus-z",
            "The target lands on +z, behind the camera. The w axis points against the gaze: from \
             the target to the eye.",
            |evidence| {
                mended(|got, _| scale_rows(got, [-1.0, 1.0, -1.0, 1.0]))(evidence)
                    || mended(|got, _| scale_rows(got, [1.0, 1.0, -1.0, 1.0]))(evidence)
            },
        )
        .diagnosis(
            "cross-order",
            "The gaze is right, but the picture is mirrored or upside down. A cross product has \
             its factors in the wrong order.",
            |evidence| {
                [[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0]]
                    .into_iter()
                    .any(|[x, y]| mended(move |got, _| scale_rows(got, [x, y, 1.0, 1.0]))(evidence))
            },
        )
        .diagnosis(
            "inverse",
            "This is the inverse of the right matrix: it goes from the camera's coordinates to \
             the world's.",
            mended(|got, _| got.inverse().unwrap_or(got)),
        )
        .diagnosis(
            "turn-then-move",
            "The rotation is right, but the last column is simply -position. The world must be \
             moved first and turned second, and the matrix that acts first stands on the right.",
            mended(|got, _| {
                let turned = got * Vec4::new(got.at(0, 3), got.at(1, 3), got.at(2, 3), 0.0);
                with_shift(got, |row, _| turned.to_array()[row])
            }),
        )
        .diagnosis(
            "moves-by-plus-eye",
            "The rotation is right, but the translation has the wrong sign. To bring the eye to \
             the origin, move by minus its position.",
            mended(|got, _| with_shift(got, |_, shift| -shift)),
        )
        .diagnosis(
            "target-as-gaze",
            "`target` is used as a direction, but it is a point. The gaze is target - position.",
            right_once_mended(cameras, is_right, |student, c: Camera| {
                camera_matrix(
                    student,
                    Camera::new(c.position, c.target - c.position, c.up),
                )
            }),
        )
        .diagnosis(
            "up-trusted",
            "It is right only while `up` has length 1 and is at right angles to the gaze. \
             Normalise u, and get v from w and u rather than from `up`.",
            |evidence| evidence.failed_only(&["any up"]),
        )
}

fn places_the_camera(student: &mut Student, camera: Camera) -> Outcome {
    is_right(camera_matrix(student, camera)?, camera)
}

fn mended(mend: impl Fn(Mat4, Camera) -> Mat4) -> impl Fn(&mut Evidence) -> bool {
    right_once_mended(cameras, is_right, move |student, camera| {
        Ok(mend(camera_matrix(student, camera)?, camera))
    })
}

/// A rigid motion keeps lengths and angles, which settles where these four go.
fn is_right(
    got: Mat4,
    Camera {
        position,
        target,
        up,
    }: Camera,
) -> Outcome {
    let gaze = target - position;
    let (distance, right) = (gaze.length(), gaze.cross(up));
    let (up_across, up_along) = (right.length() / distance, up.dot(gaze) / distance);
    let journey = |name, from: Vec4, to: [f64; 4]| Journey {
        name,
        from,
        to: Vec4::from(to),
        tolerance: 1e-6 * (from.length() + from.w * distance),
    };
    let journeys = [
        journey("the eye", position.extend(1.0), [0.0, 0.0, 0.0, 1.0]),
        journey("the target", target.extend(1.0), [0.0, 0.0, -distance, 1.0]),
        journey(
            "the direction `up`",
            up.extend(0.0),
            [0.0, up_across, -up_along, 0.0],
        ),
        journey(
            "the direction to the camera's right",
            (right * (1.0 / right.length())).extend(0.0),
            [1.0, 0.0, 0.0, 0.0],
        ),
    ];
    sends(got, journeys, "xyzw")
}

fn camera(position: [f64; 3], target: [f64; 3], up: [f64; 3]) -> Camera {
    Camera::new(position.into(), target.into(), up.into())
}

fn cameras() -> impl Strategy<Value = Camera> {
    (
        generate::vec3(-20..=20),
        generate::vec3(-20..=20),
        generate::vec3(-3..=3),
    )
        .prop_map(|(position, target, up)| Camera::new(position, target, up))
        .prop_filter("up is near the gaze", |c| {
            let gaze = c.target - c.position;
            gaze.cross(c.up).length() > 0.2 * gaze.length() * c.up.length() + 0.1
        })
}

/// Cameras whose `up` has length 1 and is at right angles to the gaze.
fn upright() -> impl Strategy<Value = Camera> {
    cameras().prop_map(|c| {
        let square = (c.target - c.position).cross(c.up);
        Camera::new(c.position, c.target, square * (1.0 / square.length()))
    })
}
