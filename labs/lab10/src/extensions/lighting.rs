//! Phong's model of reflection.
//!
//! An amount of light is a `Vec3` that holds red, green and blue in x, y and z. The three terms
//! are neither rounded nor capped. Only their sum is, in [`illuminate`].

use common::math::Vec3;
use common::{Color, Light, Lighting, Material};

/// The ambient light that a surface reflects: `ambient` times `material.ambient`, channel by
/// channel.
pub fn ambient_term(material: Material, ambient: Vec3) -> Vec3 {
    todo!("ambient_term")
}

/// The light that a surface scatters from one lamp: `light.color` times `material.diffuse`,
/// channel by channel, times `max(N · L, 0)`.
///
/// N and L are `normal` and `light.direction` made of length 1. As given, they may have any
/// length. If `normal` is zero, so is the answer.
pub fn diffuse_term(normal: Vec3, material: Material, light: Light) -> Vec3 {
    todo!("diffuse_term")
}

/// The highlight of one lamp: `light.color` times `material.specular`, channel by channel, times
/// `max(R · V, 0)` to the power `material.shininess`.
///
/// N, L and V are `normal`, `light.direction` and `view` made of length 1. As given, they may
/// have any length. `R = 2 (N · L) N - L` is the way that a mirror would send the light. This
/// formula holds even for a lamp behind the surface.
///
/// The shininess is from 1 to 1000, and need not be whole. `view` points towards the viewer, and
/// is not zero. If `normal` is zero, so is the answer.
pub fn specular_term(normal: Vec3, view: Vec3, material: Material, light: Light) -> Vec3 {
    todo!("specular_term")
}

/// The colour of a surface: the [ambient](ambient_term) term, once, plus the
/// [diffuse](diffuse_term) and [specular](specular_term) terms of every light.
///
/// Each channel of the sum is capped at 255 and loses its fraction, to within 1. There may be
/// any number of lights, or none. `normal` may have any length, and if it is zero only the
/// ambient term is left.
pub fn illuminate(normal: Vec3, material: Material, lighting: &Lighting) -> Color {
    todo!("illuminate")
}
