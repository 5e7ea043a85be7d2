//! OBJ models: one picture, from a camera and lights that suit any model.

mod draw;
mod texture;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::Result;
use common::math::Vec3;
use common::model::{Cause, MAX_FILE_BYTES, Model};
use common::{Camera, Light, Lighting};

use crate::labs::{self, Task};
use crate::options::Options;
use crate::output::{Folder, Names};
use crate::paint::{Painter, View};
use crate::source::{Source, warn};
use crate::window::Show;
use draw::Figure;
use texture::Texture;

/// From the eye to the middle of a model of radius 1, and a focal length that just takes it in.
const DISTANCE: f64 = 4.0;
const FOCAL_LENGTH: f64 = 940.0;

pub fn load(path: &Path) -> Result<Model> {
    Model::load(path).or_else(|error| {
        let Cause::BadLine(line, fault) = &error.cause else {
            return Err(error.into());
        };
        let source = Source::read(path, MAX_FILE_BYTES)?;
        let help = "mend this line, or export the model again";
        let problem = source.line(*line).problem(fault, help);
        Err(source.error(&problem).into())
    })
}

pub fn render(source: &Source, options: &Options, folder: &Folder) -> Result<Vec<Show>> {
    let sheet = options.sheet()?;
    let model = load(&source.path)?.fitted();
    model.warnings.iter().for_each(warn);
    let spare = options.texture.as_deref().map(Texture::load).transpose()?;
    if spare.is_some() && model.surfaces.iter().all(|surface| surface.uvs.is_none()) {
        warn("--texture has no effect: the model has no texture coordinates");
    }
    let textures = load_textures(&model);
    let paths = model.materials.iter().map(|m| m.texture.as_deref());
    let figure = Figure {
        model: &model,
        textures: paths.clone().map(|path| textures.get(path?)).collect(),
        spare_texture: spare.as_ref(),
    };
    let mut needs = figure.needs();
    needs.extend(sheet.needs());
    needs.extend(View::needs(true));
    needs.extend([Task::RotateX, Task::RotateY]);
    let picture = labs::guarded(&source.path, &needs, || {
        let (camera, lighting) = studio(options.turn.unwrap_or(30.0), options.tilt.unwrap_or(20.0));
        let mut painter = Painter::new(sheet, View::new(sheet, Some((camera, FOCAL_LENGTH))));
        figure.paint(&mut painter, &lighting);
        Ok(painter.picture())
    })?;
    let name = picture_name(source, paths.chain([options.texture.as_deref()]).flatten());
    folder.save(&name, &picture)?;
    Ok(vec![vec![picture]])
}

/// The textures that faces use. One that can't be read is a warning, and its faces stay plain.
fn load_textures(model: &Model) -> BTreeMap<PathBuf, Texture> {
    let mapped = model.surfaces.iter().filter(|s| s.uvs.is_some());
    let paths: BTreeSet<&PathBuf> = mapped
        .filter_map(|surface| model.materials[surface.material?].texture.as_ref())
        .collect();
    let load = |path: &PathBuf| {
        let texture = Texture::load(path).inspect_err(|error| warn(format!("{error:#}")));
        Some((path.clone(), texture.ok()?))
    };
    paths.into_iter().filter_map(load).collect()
}

/// The model's name, unless a texture has it: `--out .` must not overwrite that.
fn picture_name<'a>(source: &Source, textures: impl Iterator<Item = &'a Path>) -> String {
    let mut names = Names::default();
    for name in textures.filter_map(Path::file_name) {
        names.reserve(&name.to_string_lossy());
    }
    names.claim(&format!("{}.png", source.stem())).0
}

/// A camera, with a bright light above its left shoulder and a dim one on its right.
fn studio(turn: f64, tilt: f64) -> (Camera, Lighting) {
    let orbit = labs::rotate_y(turn) * labs::rotate_x(-tilt);
    let way = |x, y, z| (orbit * Vec3::new(x, y, z).extend(0.0)).truncate();
    let camera = Camera::new(way(0.0, 0.0, DISTANCE), Vec3::ZERO, way(0.0, 1.0, 0.0));
    let lights = vec![
        Light::new(way(-0.5, 0.7, 1.0), Vec3::new(195.0, 188.0, 175.0)),
        Light::new(way(1.0, -0.1, 0.4), Vec3::new(45.0, 52.0, 68.0)),
    ];
    let ambient = Vec3::new(55.0, 55.0, 60.0);
    (camera, Lighting::new(ambient, lights, camera.position))
}
