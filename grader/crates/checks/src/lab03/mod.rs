//! Lab 3: matrices.

mod entries;
mod inputs;
mod inverse;
mod matrix;
mod products;

use spec::Lab;

use crate::shared::method::method;

/// The tasks of a matrix type with `$n` rows and `$size` entries.
macro_rules! matrix_tasks {
    ($name:literal, $n:literal, $size:literal) => {
        [
            entries::at::<$n>(method!($name at(a: [f64; $size], row: usize, col: usize) -> f64
                = $name, "::new(a).at(row, col)")),
            entries::at_mut::<$n>(method!($name at_mut(a: [f64; $size], row: usize, col: usize) -> [f64; $size]
                = "{ let mut m = ", $name, "::new(a); *m.at_mut(row, col) += 100.0; m.data }")),
            entries::transpose::<$n>(method!($name transpose(a: [f64; $size]) -> [f64; $size]
                = $name, "::new(a).transpose().data")),
            entries::add::<$n>(method!($name add(a: [f64; $size], b: [f64; $size]) -> [f64; $size]
                = "(", $name, "::new(a) + ", $name, "::new(b)).data")),
            entries::mul_scalar::<$n>(method!($name mul_scalar(a: [f64; $size], factor: f64) -> [f64; $size]
                = "(", $name, "::new(a) * factor).data")),
            products::mul_vector::<$n>(method!($name mul_vector(a: [f64; $size], vector: [f64; $n]) -> [f64; $n]
                = $name, "::new(a) * vector")),
            products::mul::<$n>(method!($name mul(a: [f64; $size], b: [f64; $size]) -> [f64; $size]
                = "(", $name, "::new(a) * ", $name, "::new(b)).data")),
            inverse::determinant::<$n>(method!($name determinant(a: [f64; $size]) -> f64
                = $name, "::new(a).determinant()")),
            inverse::inverse::<$n>(method!($name inverse(a: [f64; $size]) -> Option<[f64; $size]>
                = $name, "::new(a).inverse().map(|m| m.data)")),
        ]
    };
}

pub fn lab() -> Lab {
    let tasks = [matrix_tasks!("Mat3", 3, 9), matrix_tasks!("Mat4", 4, 16)];
    Lab::new("lab03", tasks.into_iter().flatten()).without_common()
}
