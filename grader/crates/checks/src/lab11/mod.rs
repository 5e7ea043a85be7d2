//! Lab 11: polygon clipping.

mod homogeneous;
mod picture;
mod region;
mod scene;
mod sutherland_hodgman;
mod verdict;
mod weiler_atherton;

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new(
        "lab11",
        [
            sutherland_hodgman::side_task(),
            sutherland_hodgman::window_task(),
            weiler_atherton::task(),
            homogeneous::task(),
            weiler_atherton::touching_task(),
        ],
    )
}
