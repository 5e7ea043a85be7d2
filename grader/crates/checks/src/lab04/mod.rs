//! Lab 4: transformations.

mod axis;
mod linear;
mod rotation;
mod translation;

use spec::Lab;

/// Enough for degrees that were converted in single precision.
const ANGLE_TOLERANCE: f64 = 1e-5;

const RADIANS: &str = "The angle is being read as radians. It is in degrees, but `sin` and `cos` \
                       take radians: convert it first.";

pub fn lab() -> Lab {
    let others = [linear::shear(), axis::task()];
    let tasks = (translation::tasks().into_iter())
        .chain(linear::scalings())
        .chain(rotation::tasks())
        .chain(others);
    Lab::new("lab04", tasks)
}
