//! Phong's model at one point of a surface, and such points to try.

use common::math::Vec3;
use common::{Light, Material};
use spec::prelude::*;

pub const FORWARDS: Vec3 = Vec3::new(0.0, 0.0, 1.0);
pub const CLAY: Material = Material::new(
    Vec3::new(0.1, 0.2, 0.3),
    Vec3::new(0.5, 0.4, 0.2),
    Vec3::new(0.3, 0.1, 0.4),
    2.0,
);
pub const WARM: Vec3 = Vec3::new(250.0, 200.0, 100.0);

/// A point of a surface under one lamp.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub normal: Vec3,
    pub view: Vec3,
    pub material: Material,
    pub light: Light,
}

impl Spot {
    pub fn example(normal: [f64; 3], to_light: [f64; 3], view: [f64; 3]) -> Self {
        Self {
            normal: normal.into(),
            view: view.into(),
            material: CLAY,
            light: Light::new(to_light.into(), WARM),
        }
    }

    pub fn diffuse(&self) -> Vec3 {
        self.reflects(self.material.diffuse, self.facing().max(0.0))
    }

    pub fn specular(&self) -> Vec3 {
        self.highlight(self.alignment().max(0.0))
    }

    /// N · L.
    pub fn facing(&self) -> f64 {
        cosine(self.normal, self.light.direction)
    }

    /// R · V, multiplied out so that R is never found.
    pub fn alignment(&self) -> f64 {
        if self.normal == Vec3::ZERO {
            return 0.0;
        }
        2.0 * self.facing() * cosine(self.normal, self.view)
            - cosine(self.light.direction, self.view)
    }

    pub fn highlight(&self, alignment: f64) -> Vec3 {
        self.reflects(
            self.material.specular,
            alignment.powf(self.material.shininess),
        )
    }

    pub fn reflects(&self, shares: Vec3, strength: f64) -> Vec3 {
        product(self.light.color, shares) * strength
    }

    pub fn with_unit_vectors(self) -> Self {
        let light = Light::new(unit(self.light.direction), self.light.color);
        Self {
            normal: unit(self.normal),
            view: unit(self.view),
            light,
            ..self
        }
    }
}

pub fn product(a: Vec3, b: Vec3) -> Vec3 {
    Vec3::from([0, 1, 2].map(|channel| a.to_array()[channel] * b.to_array()[channel]))
}

pub fn unit(v: Vec3) -> Vec3 {
    v.normalize().unwrap_or_default()
}

pub fn cosine(a: Vec3, b: Vec3) -> f64 {
    unit(a).dot(unit(b))
}

/// Directions with whole components, of any length but zero.
pub fn directions() -> impl Strategy<Value = Vec3> + Clone {
    prop::array::uniform3(-9..=9)
        .prop_map(|components| Vec3::from(components.map(f64::from)))
        .prop_filter("zero", |&v| v != Vec3::ZERO)
}

/// Amounts of light whose channels are at most `most`.
pub fn amounts(most: u8) -> impl Strategy<Value = Vec3> + Clone {
    prop::array::uniform3(most / 4..=most).prop_map(|channels| Vec3::from(channels.map(f64::from)))
}

pub fn materials() -> impl Strategy<Value = Material> + Clone {
    let shares = prop::array::uniform3(1..=10)
        .prop_map(|tenths| Vec3::from(tenths.map(|tenths| f64::from(tenths) / 10.0)));
    (prop::array::uniform3(shares), 1..=8_i32).prop_map(
        |([ambient, diffuse, specular], shininess)| {
            Material::new(ambient, diffuse, specular, shininess.into())
        },
    )
}

pub fn spots() -> impl Strategy<Value = Spot> {
    (
        prop::array::uniform3(directions()),
        materials(),
        amounts(255),
    )
        .prop_map(|([normal, view, direction], material, color)| Spot {
            normal,
            view,
            material,
            light: Light::new(direction, color),
        })
        .prop_filter("the lamp is on the horizon", |spot| {
            spot.facing().abs() > 1e-6
        })
}
