//! Vectors of four components.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

/// A vector of four components. In this lab `w` is no different from the other three.
///
/// The default is the zero vector.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec4 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
    pub w: f64,
}

impl Add for Vec4 {
    type Output = Self;

    /// `self + other`: each component is the sum of the two that match it.
    fn add(self, other: Self) -> Self {
        todo!("Vec4::add")
    }
}

impl AddAssign for Vec4 {
    /// `self += other`: changes `self` into the sum.
    fn add_assign(&mut self, other: Self) {
        todo!("Vec4::add_assign")
    }
}

impl Sub for Vec4 {
    type Output = Self;

    /// `self - other`: each component of `self`, less the one of `other` that matches it.
    fn sub(self, other: Self) -> Self {
        todo!("Vec4::sub")
    }
}

impl SubAssign for Vec4 {
    /// `self -= other`: changes `self` into the difference.
    fn sub_assign(&mut self, other: Self) {
        todo!("Vec4::sub_assign")
    }
}

impl Neg for Vec4 {
    type Output = Self;

    /// `-self`: each component with the opposite sign.
    fn neg(self) -> Self {
        todo!("Vec4::neg")
    }
}

impl Mul<f64> for Vec4 {
    type Output = Self;

    /// `self * factor`: each component times `factor`, which may be 0 or negative.
    fn mul(self, factor: f64) -> Self {
        todo!("Vec4::mul")
    }
}

impl Vec4 {
    /// Given: the vector with these components.
    pub const fn new(x: f64, y: f64, z: f64, w: f64) -> Self {
        Self { x, y, z, w }
    }

    /// The dot product: the sum of the products of matching components. `w` counts like any other.
    pub fn dot(self, other: Self) -> f64 {
        todo!("Vec4::dot")
    }

    /// The Euclidean length, to within one part in a million. The zero vector's is 0.
    ///
    /// All four components count.
    pub fn length(self) -> f64 {
        todo!("Vec4::length")
    }

    /// The vector of length 1 that points the same way, with each component right to within
    /// 1e-6, or `None` for the zero vector. All four components count.
    ///
    /// Every other vector has a direction, even one as short as 1e-12.
    pub fn normalize(self) -> Option<Self> {
        todo!("Vec4::normalize")
    }
}
