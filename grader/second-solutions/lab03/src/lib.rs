//! Lab 3, solved a second way (model-written): one generic type, and elimination for cofactors.

mod elimination;
mod matrix;

pub type Mat3 = matrix::Matrix<3, 9>;
pub type Mat4 = matrix::Matrix<4, 16>;
