//! Lab 12: Bézier curves.

mod blend;
mod casteljau;
mod circle;
mod curve;
mod hermite;
mod sample;

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new(
        "lab12",
        [
            blend::lerp_task(),
            blend::cubic_task(),
            casteljau::step_task(),
            casteljau::bezier_task(),
            sample::task(),
            hermite::task(),
            circle::task(),
        ],
    )
}
