use common::Rect;
use common::math::Vec2;
use spec::prelude::*;

use super::scene::WINDOW;

signature!(fn outcode(p: Vec2, window: Rect) -> u8);
signature!(fn trivially_accepted(a: u8, b: u8) -> bool);
signature!(fn trivially_rejected(a: u8, b: u8) -> bool);

/// The code of each of the nine regions, row by row from the least y.
const REGIONS: [[u8; 3]; 3] = [[5, 4, 6], [1, 0, 2], [9, 8, 10]];

pub fn outcode_task() -> Task {
    Task::new(outcode::SIGNATURE)
        .check(
            Check::that(
                "the nine regions",
                "A point's code has the bit of each side that it is beyond, and no other.",
            )
            .examples(grid([5.0, -1.0, 11.0], [3.0, -1.0, 7.0]))
            .weight(2)
            .holds(has_its_code),
        )
        .check(
            Check::that(
                "the border",
                "A point on a side is not beyond it, and one just past it is.",
            )
            .examples(grid([0.0, 10.0, -0.001, 10.001], [0.0, 6.0, -0.001, 6.001]))
            .holds(has_its_code),
        )
        .check(
            Check::that(
                "one window after another",
                "A code depends on the window of that call alone.",
            )
            .examples([Vec2::new(-5.0, 3.0), Vec2::new(15.0, 9.0)])
            .edge_case()
            .holds(|student, p| {
                outcode(
                    student,
                    p,
                    Rect::new(Vec2::new(-20.0, -20.0), Vec2::new(20.0, 20.0)),
                )?;
                has_its_code(student, (p, WINDOW))
            }),
        )
        .check(
            Check::that(
                "any window",
                "The window may be anywhere, and its corners need not be whole numbers.",
            )
            .generated(near_a_side())
            .cases(40)
            .weight(2)
            .holds(has_its_code),
        )
        .diagnosis(
            "y-bits-exchanged",
            "The bits 4 and 8 are exchanged. Go by the inequalities, not by \"above\" and \
             \"below\": 4 is y < min.y.",
            |evidence| {
                recodes(evidence, |code| {
                    code & 3 | (code & 4) << 1 | (code & 8) >> 1
                })
            },
        )
        .diagnosis(
            "axes-exchanged",
            "The x and y halves of the code are exchanged. The bits 1 and 2 are for x, and 4 and \
             8 for y.",
            |evidence| recodes(evidence, |code| code >> 2 | (code & 3) << 2),
        )
        .diagnosis(
            "bits-shifted",
            "Every code is twice what it should be. Bits are numbered from 0, so the first is 1 \
             << 0.",
            |evidence| recodes(evidence, |code| code << 1),
        )
        .diagnosis(
            "one-bit-only",
            "A point that is beyond two sides gets only one of its bits. Test x and y separately, \
             and combine the bits with |.",
            |evidence| {
                let one_axis: [fn(u8) -> u8; 2] = [
                    |code| if code & 3 == 0 { code } else { code & 3 },
                    |code| if code < 4 { code } else { code & 12 },
                ];
                one_axis.into_iter().any(|wrong| recodes(evidence, wrong))
            },
        )
        .diagnosis(
            "border-outside",
            "A point on the border gets a bit, but the border is inside. Use < and >, not <= and \
             >=.",
            |evidence| {
                evidence.failed_only(&["the border"])
                    && evidence.once(|student| {
                        Ok(outcode(student, WINDOW.min, WINDOW)?
                            | outcode(student, WINDOW.max, WINDOW)?
                            != 0)
                    })
            },
        )
}

pub fn accepted_task() -> Task {
    Task::new(trivially_accepted::SIGNATURE)
        .check(
            Check::that(
                "every pair of codes",
                "A line is trivially accepted exactly when both its ends are inside.",
            )
            .examples(pairs())
            .holds(|student, (a, b)| {
                expect("got").equal(trivially_accepted(student, a, b)?, (a, b) == (0, 0))
            }),
        )
        .diagnosis(
            "either-end",
            "You accept a line when only one of its ends is inside. Both codes must be 0.",
            |evidence| answers(evidence, trivially_accepted, |a, b| a == 0 || b == 0),
        )
        .diagnosis(
            "not-rejected",
            "You accept every line whose codes share no bit. That only means that it can't be \
             rejected yet: to accept it, neither code may have any bit.",
            |evidence| answers(evidence, trivially_accepted, |a, b| a & b == 0),
        )
}

pub fn rejected_task() -> Task {
    Task::new(trivially_rejected::SIGNATURE)
        .check(
            Check::that(
                "every pair of codes",
                "A line is trivially rejected exactly when some side has both its ends beyond it.",
            )
            .examples(pairs())
            .holds(|student, (a, b)| {
                let shares_a_side = (0..4).any(|bit| (a >> bit) % 2 == 1 && (b >> bit) % 2 == 1);
                expect("got").equal(trivially_rejected(student, a, b)?, shares_a_side)
            }),
        )
        .diagnosis(
            "both-outside",
            "You reject every line whose ends are both outside, but such a line can still cross \
             the window. The codes must share a bit.",
            |evidence| answers(evidence, trivially_rejected, |a, b| a != 0 && b != 0),
        )
        .diagnosis(
            "equals-one",
            "You reject only when the shared bits are exactly 1. Any shared bit counts, so \
             compare with 0.",
            |evidence| answers(evidence, trivially_rejected, |a, b| a & b == 1),
        )
}

fn has_its_code(student: &mut Student, (p, window): (Vec2, Rect)) -> Outcome {
    let (got, right) = (outcode(student, p, window)?, region(p, window));
    expect("got")
        .equal(got, right)
        .note(|| format!("In binary, {right:04b} is expected and yours is {got:04b}."))
}

fn region(p: Vec2, Rect { min, max }: Rect) -> u8 {
    let third = |value, min, max| usize::from(value >= min) + usize::from(value > max);
    REGIONS[third(p.y, min.y, max.y)][third(p.x, min.x, max.x)]
}

fn grid<const N: usize>(xs: [f64; N], ys: [f64; N]) -> impl Iterator<Item = (Vec2, Rect)> {
    ys.into_iter()
        .flat_map(move |y| xs.map(|x| (Vec2::new(x, y), WINDOW)))
}

/// Points within a unit of a side's line in both x and y, but never on one.
fn near_a_side() -> impl Strategy<Value = (Vec2, Rect)> {
    let window = (generate::vec2(-50..=50), generate::vec2(1..=30));
    (window, any::<[bool; 2]>(), generate::vec2(-1..=1))
        .prop_filter("on a side", |(_, _, offset)| {
            offset.x * offset.y != 0.0 && offset.x.abs().max(offset.y.abs()) < 1.0
        })
        .prop_map(|((min, size), far, offset)| {
            let corner = min + Vec2::new(size.x * f64::from(far[0]), size.y * f64::from(far[1]));
            let tidy = crate::shared::plane::tidy;
            (tidy(corner + offset), Rect::new(min, tidy(min + size)))
        })
}

/// Whether each region gets the `wrong` version of its code.
fn recodes(evidence: &mut Evidence, wrong: fn(u8) -> u8) -> bool {
    grid([5.0, -1.0, 11.0], [3.0, -1.0, 7.0]).all(|(p, window)| {
        evidence.once(|student| Ok(outcode(student, p, window)? == wrong(region(p, window))))
    })
}

fn pairs() -> impl Iterator<Item = (u8, u8)> {
    let mut codes = REGIONS.concat();
    codes.sort_unstable();
    codes
        .clone()
        .into_iter()
        .flat_map(move |a| codes.clone().into_iter().map(move |b| (a, b)))
}

fn answers(
    evidence: &mut Evidence,
    call: fn(&mut Student, u8, u8) -> Outcome<bool>,
    wrong: fn(u8, u8) -> bool,
) -> bool {
    pairs().all(|(a, b)| evidence.once(|student| Ok(call(student, a, b)? == wrong(a, b))))
}
