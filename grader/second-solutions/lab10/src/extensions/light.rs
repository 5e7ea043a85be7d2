//! Phong's model, from cosines alone.

use common::math::Vec3;
use common::{Color, Light, Lighting, Material};

use crate::raster::to_color;

macro_rules! tint {
    ($light:expr, $share:expr) => {
        Vec3::new(
            $light.x * $share.x,
            $light.y * $share.y,
            $light.z * $share.z,
        )
    };
}

fn cosine(a: Vec3, b: Vec3) -> f64 {
    a.dot(b) / (a.length() * b.length())
}

/// A macro multiplies the channels.
pub fn ambient_term(material: Material, ambient: Vec3) -> Vec3 {
    tint!(ambient, material.ambient)
}

/// A zero normal has no cosine, and `max` turns that NaN into zero.
pub fn diffuse_term(normal: Vec3, material: Material, light: Light) -> Vec3 {
    tint!(light.color, material.diffuse) * cosine(normal, light.direction).max(0.0)
}

/// Expands R · V into three cosines, and takes the power through a logarithm.
pub fn specular_term(normal: Vec3, view: Vec3, material: Material, light: Light) -> Vec3 {
    let lamp = light.direction;
    let alignment = 2.0 * cosine(normal, lamp) * cosine(normal, view) - cosine(lamp, view);
    tint!(light.color, material.specular) * (alignment.max(0.0).ln() * material.shininess).exp()
}

/// The sum of all the terms, last lamp first, before it is capped.
fn total_light(normal: Vec3, material: Material, lighting: &Lighting) -> Vec3 {
    let lamps = lighting.lights.iter().rfold(Vec3::ZERO, |sum, &light| {
        sum + specular_term(normal, lighting.view, material, light)
            + diffuse_term(normal, material, light)
    });
    lamps + ambient_term(material, lighting.ambient)
}

/// A cast both caps and truncates.
pub fn illuminate(normal: Vec3, material: Material, lighting: &Lighting) -> Color {
    to_color(total_light(normal, material, lighting))
}
