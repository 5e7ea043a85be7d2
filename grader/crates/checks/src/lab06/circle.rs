use common::{Canvas, Color, Point};
use spec::generate::blank;
use spec::prelude::*;

signature!(fn draw_circle(canvas: &mut Canvas, center: Point, radius: i32, color: Color));

const WIDTH: i32 = 30;
const HEIGHT: i32 = 24;

type Circle = (Point, i32, Color);

pub fn task() -> Task {
    Task::new(draw_circle::SIGNATURE)
        .check(
            Check::that("small circles", "Each step round the outline lights the pixel nearest the true circle, and nothing else is lit.")
                .examples((1..=11).map(|radius| (Point::new(radius + 2, radius), radius, Color::WHITE)))
                .generated((generate::point(11..=18, 11..=12), 1..=11, generate::ink()))
                .cases(6)
                .weight(2)
                .holds(draws_the_circle),
        )
        .check(
            Check::that("off the canvas", "A circle that is partly outside the canvas lights the same pixels inside it.")
                .examples([(Point::new(0, 0), 5, Color::WHITE)])
                .generated(large_circles())
                .holds(draws_the_circle),
        )
}

fn draws_the_circle(student: &mut Student, (center, radius, color): Circle) -> Outcome {
    let mut canvas = blank(WIDTH, HEIGHT);
    draw_circle(student, &mut canvas, center, radius, color)?;
    expect("canvas").pixels(&canvas, 0, |x, y| {
        Some(if is_on_outline(x - center.x, y - center.y, radius) {
            color
        } else {
            BACKGROUND
        })
    })
}

fn is_on_outline(dx: i32, dy: i32, radius: i32) -> bool {
    let (along, out) = (dx.abs().min(dy.abs()), dx.abs().max(dy.abs()));
    f64::from(radius * radius - along * along).sqrt().round() == f64::from(out)
}

/// Circles whose outline crosses the middle of the canvas, at any angle.
fn large_circles() -> impl Strategy<Value = Circle> {
    (prop_oneof![12..=80, 81..=2000], 0..360, generate::ink()).prop_map(
        |(radius, degrees, color)| {
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
            let [dx, dy] = [cos, sin].map(|share| (f64::from(radius) * share).round() as i32);
            (Point::new(WIDTH / 2 - dx, HEIGHT / 2 - dy), radius, color)
        },
    )
}
