//! What a script says, command by command, before any name is looked up.

use std::ops::RangeInclusive;

use common::Material;
use common::math::{Vec2, Vec3};

use crate::lexer::Word;
use crate::paint::Shading;

/// How each command is written. The first word is its name.
pub const FORMS: [&str; 33] = [
    "push",
    "pop",
    "save_coord_system name",
    "move x y z [knob]",
    "scale x y z [knob]",
    "rotate x|y|z degrees [knob]",
    "sphere [constants] x y z radius [system]",
    "torus [constants] x y z tube_radius ring_radius [system]",
    "box [constants] x y z width height depth [system]",
    "line [constants] x y z [system] x y z [system]",
    "mesh [constants] :file [system]",
    "constants name kar kdr ksr kag kdg ksg kab kdb ksb [r g b]",
    "light name x y z r g b",
    "ambient r g b",
    "shading wireframe|flat|gouraud|phong|raytrace",
    "frames count",
    "basename name",
    "vary knob first_frame last_frame first_value last_value",
    "set knob value",
    "setknobs value",
    "save_knobs list",
    "tween first_frame last_frame first_list last_list",
    "camera eye_x eye_y eye_z aim_x aim_y aim_z",
    "focal length",
    "save file",
    "display",
    "generate_rayfiles",
    // The rest come from line scripts.
    "circle x y z radius",
    "bezier x0 y0 x1 y1 x2 y2 x3 y3",
    "hermite x0 y0 x1 y1 dx0 dy0 dx1 dy1",
    "ident",
    "apply",
    "clear",
];

#[derive(Debug, PartialEq)]
pub struct Statement<'a> {
    pub keyword: Word<'a>,
    pub command: Command<'a>,
    /// Whether its arguments start on a line of their own, as in a line script.
    pub is_split: bool,
}

#[derive(Debug, PartialEq)]
pub enum Command<'a> {
    Push,
    Pop,
    SaveSystem(Word<'a>),
    /// With its knob.
    Transform(Transform, Option<Word<'a>>),
    Shape(Shape, Dress<'a>),
    /// With the name of its file.
    Mesh(Word<'a>, Dress<'a>),
    /// With the coordinate system of its start. That of its end is in the `Dress`.
    Line([Vec3; 2], Option<Word<'a>>, Dress<'a>),
    Constants(Word<'a>, Constants),
    /// The two triples stand as they were written, since scripts disagree on their order.
    Light(Option<Word<'a>>, [Vec3; 2]),
    Ambient(Vec3),
    Shading(Shading),
    Raytrace,
    GenerateRayfiles,
    Frames(usize),
    Basename(Word<'a>),
    Vary(Word<'a>, RangeInclusive<usize>, [f64; 2]),
    Set(Word<'a>, f64),
    SetKnobs(f64),
    SaveKnobs(Word<'a>),
    Tween(RangeInclusive<usize>, [Word<'a>; 2]),
    Camera {
        eye: Vec3,
        aim: Vec3,
    },
    Focal(f64),
    Save(Word<'a>),
    Display,
    Ident,
    Apply,
    Clear,
}

/// The optional names before and after a shape's numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dress<'a> {
    pub constants: Option<Word<'a>>,
    pub system: Option<Word<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transform {
    Move(Vec3),
    Scale(Vec3),
    RotateX(f64),
    RotateY(f64),
    RotateZ(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Sphere {
        center: Vec3,
        radius: f64,
    },
    Torus {
        center: Vec3,
        tube: f64,
        ring: f64,
    },
    Box {
        corner: Vec3,
        size: Vec3,
    },
    Circle {
        center: Vec3,
        radius: f64,
    },
    Bezier([Vec2; 4]),
    /// Two ends, then two tangents.
    Hermite([Vec2; 4]),
}

/// How a surface looks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Constants {
    pub material: Material,
    /// Red, green and blue that it gives off whatever the light, from 0 to 255.
    pub glow: Vec3,
}

impl Constants {
    /// MDL has one exponent for every highlight.
    pub const SHININESS: f64 = 4.0;
    pub const DEFAULT: Self = Self {
        material: Material::new(
            Vec3::new(0.2, 0.2, 0.2),
            Vec3::new(0.5, 0.5, 0.5),
            Vec3::new(0.5, 0.5, 0.5),
            Self::SHININESS,
        ),
        glow: Vec3::ZERO,
    };
}
