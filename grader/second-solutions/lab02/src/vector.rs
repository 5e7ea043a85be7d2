//! The vector types.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

macro_rules! vector {
    ($name:ident: $($field:ident),+) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub struct $name {
            $(pub $field: f64),+
        }

        impl $name {
            pub const fn new($($field: f64),+) -> Self {
                Self { $($field),+ }
            }

            /// Fused multiply-adds, from the last component to the first.
            pub fn dot(self, other: Self) -> f64 {
                [$((self.$field, other.$field)),+]
                    .into_iter()
                    .rfold(0.0, |sum, (a, b)| a.mul_add(b, sum))
            }

            /// A chain of hypotenuses in single precision, which is near enough.
            pub fn length(self) -> f64 {
                [$(self.$field as f32),+].into_iter().fold(0.0, f32::hypot).into()
            }

            /// Multiplies by the reciprocal of the length.
            pub fn normalize(self) -> Option<Self> {
                let factor = self.length().recip();
                factor.is_finite().then(|| self * factor)
            }
        }

        impl AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                $(self.$field += other.$field;)+
            }
        }

        impl SubAssign for $name {
            fn sub_assign(&mut self, other: Self) {
                $(self.$field -= other.$field;)+
            }
        }

        impl Add for $name {
            type Output = Self;

            fn add(mut self, other: Self) -> Self {
                self += other;
                self
            }
        }

        impl Sub for $name {
            type Output = Self;

            fn sub(self, other: Self) -> Self {
                -other + self
            }
        }

        impl Neg for $name {
            type Output = Self;

            fn neg(self) -> Self {
                let mut opposite = Self::default();
                opposite -= self;
                opposite
            }
        }

        impl Mul<f64> for $name {
            type Output = Self;

            fn mul(self, factor: f64) -> Self {
                Self::new($(factor * self.$field),+)
            }
        }
    };
}

vector!(Vec2: x, y);
vector!(Vec3: x, y, z);
vector!(Vec4: x, y, z, w);

impl Vec3 {
    /// The skew-symmetric matrix of `self`, times `other`.
    pub fn cross(self, other: Self) -> Self {
        let Self { x, y, z } = self;
        Self::new(
            Self::new(0.0, -z, y).dot(other),
            Self::new(z, 0.0, -x).dot(other),
            Self::new(-y, x, 0.0).dot(other),
        )
    }
}
