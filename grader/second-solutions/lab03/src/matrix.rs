//! Square matrices of any size.

use std::array;
use std::ops::{Add, Mul};

use crate::elimination::eliminate;

/// A pivot this small beside the largest entry is only rounding.
const NEGLIGIBLE: f64 = 1e-10;

/// `N` columns, which make `ENTRIES` entries.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix<const N: usize, const ENTRIES: usize> {
    pub data: [f64; ENTRIES],
}

impl<const N: usize, const ENTRIES: usize> Matrix<N, ENTRIES> {
    pub const IDENTITY: Self = {
        let mut data = [0.0; ENTRIES];
        let mut index = 0;
        while index < ENTRIES {
            data[index] = 1.0;
            index += N + 1;
        }
        Self { data }
    };

    pub const fn new(data: [f64; ENTRIES]) -> Self {
        Self { data }
    }

    /// Picks a column, then an entry of it.
    pub fn at(&self, row: usize, col: usize) -> f64 {
        self.columns()[col][row]
    }

    /// Picks a column, then an entry of it.
    pub fn at_mut(&mut self, row: usize, col: usize) -> &mut f64 {
        &mut self.data.as_chunks_mut::<N>().0[col][row]
    }

    /// A permutation of the indices.
    pub fn transpose(&self) -> Self {
        Self::new(array::from_fn(|index| self.at(index / N, index % N)))
    }

    /// The product of the pivots.
    pub fn determinant(&self) -> f64 {
        eliminate(self.columns(), Self::IDENTITY.columns(), 0.0).map_or(0.0, |(product, _)| product)
    }

    /// Gauss-Jordan elimination on the columns.
    pub fn inverse(&self) -> Option<Self> {
        let largest = self.data.into_iter().map(f64::abs).fold(0.0, f64::max);
        let (_, inverse) = eliminate(
            self.columns(),
            Self::IDENTITY.columns(),
            largest * NEGLIGIBLE,
        )?;
        Some(Self::from_columns(inverse))
    }

    fn columns(&self) -> [[f64; N]; N] {
        array::from_fn(|col| self.data.as_chunks().0[col])
    }

    fn from_columns(columns: [[f64; N]; N]) -> Self {
        Self::new(array::from_fn(|index| columns.as_flattened()[index]))
    }
}

impl<const N: usize, const ENTRIES: usize> Default for Matrix<N, ENTRIES> {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl<const N: usize, const ENTRIES: usize> Add for Matrix<N, ENTRIES> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(array::from_fn(|index| other.data[index] + self.data[index]))
    }
}

impl<const N: usize, const ENTRIES: usize> Mul<f64> for Matrix<N, ENTRIES> {
    type Output = Self;

    /// The product with a diagonal matrix.
    fn mul(self, factor: f64) -> Self {
        self * Self::new(Self::IDENTITY.data.map(|entry| entry * factor))
    }
}

impl<const N: usize, const ENTRIES: usize> Mul<[f64; N]> for Matrix<N, ENTRIES> {
    type Output = [f64; N];

    /// A weighted sum of the columns, last first, by fused multiply-adds.
    fn mul(self, vector: [f64; N]) -> [f64; N] {
        let terms = self.columns().into_iter().zip(vector);
        terms.rfold([0.0; N], |sum, (column, weight)| {
            array::from_fn(|row| column[row].mul_add(weight, sum[row]))
        })
    }
}

impl<const N: usize, const ENTRIES: usize> Mul for Matrix<N, ENTRIES> {
    type Output = Self;

    /// Transforms each column of `other`.
    fn mul(self, other: Self) -> Self {
        Self::from_columns(other.columns().map(|column| self * column))
    }
}
