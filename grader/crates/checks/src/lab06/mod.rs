//! Lab 6: Bresenham's lines and circles.

mod circle;
mod line;
mod octant;

use spec::Lab;

pub fn lab() -> Lab {
    Lab::new("lab06", [octant::task(), line::task(), circle::task()])
}
