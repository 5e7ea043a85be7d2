//! Lab 6: Bresenham's lines and circles.

mod antialias;
mod arc;
mod assemble;
mod circle;
mod dda;
mod diamond;
mod line;
mod octant;

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new(
        "lab06",
        [
            octant::task(),
            line::task(),
            circle::task(),
            dda::task(),
            assemble::task(),
            arc::task(),
            diamond::task(),
            antialias::task(),
        ],
    )
}
