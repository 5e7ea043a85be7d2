use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

/// Defines a vector type that hands its arithmetic to `glam`.
macro_rules! vector {
    ($(#[$doc:meta])* $name:ident, $inner:ty, $size:literal, $($field:ident),+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub struct $name {
            $(
                #[doc = concat!("The ", stringify!($field), " component.")]
                pub $field: f64,
            )+
        }

        impl $name {
            /// The vector whose components are all zero.
            pub const ZERO: Self = Self { $($field: 0.0),+ };

            /// The vector with these components.
            pub const fn new($($field: f64),+) -> Self {
                Self { $($field),+ }
            }

            /// The components, in order.
            pub const fn to_array(self) -> [f64; $size] {
                [$(self.$field),+]
            }

            /// The Euclidean length.
            pub fn length(self) -> f64 {
                self.to_glam().length()
            }

            /// The vector of length 1 in the same direction, or `None` for the zero vector.
            pub fn normalize(self) -> Option<Self> {
                self.to_glam().try_normalize().map(Self::from_glam)
            }

            /// The dot product.
            pub fn dot(self, other: Self) -> f64 {
                self.to_glam().dot(other.to_glam())
            }

            pub(super) fn to_glam(self) -> $inner {
                <$inner>::new($(self.$field),+)
            }

            pub(super) fn from_glam(inner: $inner) -> Self {
                Self { $($field: inner.$field),+ }
            }
        }

        impl From<[f64; $size]> for $name {
            fn from([$($field),+]: [f64; $size]) -> Self {
                Self { $($field),+ }
            }
        }

        impl Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self::from_glam(self.to_glam() + other.to_glam())
            }
        }

        impl AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                *self = *self + other;
            }
        }

        impl Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self::from_glam(self.to_glam() - other.to_glam())
            }
        }

        impl SubAssign for $name {
            fn sub_assign(&mut self, other: Self) {
                *self = *self - other;
            }
        }

        impl Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                Self::from_glam(-self.to_glam())
            }
        }

        impl Mul<f64> for $name {
            type Output = Self;
            fn mul(self, factor: f64) -> Self {
                Self::from_glam(self.to_glam() * factor)
            }
        }
    };
}

vector!(
    /// A point or direction in the plane.
    Vec2, glam::DVec2, 2, x, y
);
vector!(
    /// A point or direction in space, or a homogeneous point in the plane.
    Vec3, glam::DVec3, 3, x, y, z
);
vector!(
    /// A homogeneous point in space. `w` counts like any other component.
    Vec4, glam::DVec4, 4, x, y, z, w
);

impl Vec2 {
    /// This vector with `z` as a third component.
    pub const fn extend(self, z: f64) -> Vec3 {
        Vec3::new(self.x, self.y, z)
    }
}

impl Vec3 {
    /// The right-handed cross product.
    pub fn cross(self, other: Self) -> Self {
        Self::from_glam(self.to_glam().cross(other.to_glam()))
    }

    /// This vector with `w` as a fourth component.
    pub const fn extend(self, w: f64) -> Vec4 {
        Vec4::new(self.x, self.y, self.z, w)
    }

    /// This vector without `z`. Nothing is divided.
    pub const fn truncate(self) -> Vec2 {
        Vec2::new(self.x, self.y)
    }
}

impl Vec4 {
    /// This vector without `w`. Nothing is divided.
    pub const fn truncate(self) -> Vec3 {
        Vec3::new(self.x, self.y, self.z)
    }
}
