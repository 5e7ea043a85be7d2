//! Vectors of three components.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

/// A direction or a position in space.
///
/// The default is the zero vector.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec3 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Add for Vec3 {
    type Output = Self;

    /// `self + other`: each component is the sum of the two that match it.
    fn add(self, other: Self) -> Self {
        todo!("Vec3::add")
    }
}

impl AddAssign for Vec3 {
    /// `self += other`: changes `self` into the sum.
    fn add_assign(&mut self, other: Self) {
        todo!("Vec3::add_assign")
    }
}

impl Sub for Vec3 {
    type Output = Self;

    /// `self - other`: each component of `self`, less the one of `other` that matches it.
    fn sub(self, other: Self) -> Self {
        todo!("Vec3::sub")
    }
}

impl SubAssign for Vec3 {
    /// `self -= other`: changes `self` into the difference.
    fn sub_assign(&mut self, other: Self) {
        todo!("Vec3::sub_assign")
    }
}

impl Neg for Vec3 {
    type Output = Self;

    /// `-self`: each component with the opposite sign.
    fn neg(self) -> Self {
        todo!("Vec3::neg")
    }
}

impl Mul<f64> for Vec3 {
    type Output = Self;

    /// `self * factor`: each component times `factor`, which may be 0 or negative.
    fn mul(self, factor: f64) -> Self {
        todo!("Vec3::mul")
    }
}

impl Vec3 {
    /// Given: the vector with these components.
    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    /// The dot product: the sum of the products of matching components.
    pub fn dot(self, other: Self) -> f64 {
        todo!("Vec3::dot")
    }

    /// The Euclidean length, to within one part in a million. The zero vector's is 0.
    pub fn length(self) -> f64 {
        todo!("Vec3::length")
    }

    /// The vector of length 1 that points the same way, with each component right to within
    /// 1e-6, or `None` for the zero vector.
    ///
    /// Every other vector has a direction, even one as short as 1e-12.
    pub fn normalize(self) -> Option<Self> {
        todo!("Vec3::normalize")
    }

    /// The cross product `self × other`, by the right-hand rule: x × y is z, y × z is x and
    /// z × x is y.
    ///
    /// It is perpendicular to both vectors, and its length is the area of the parallelogram that
    /// they span. Parallel vectors give the zero vector.
    pub fn cross(self, other: Self) -> Self {
        todo!("Vec3::cross")
    }
}
