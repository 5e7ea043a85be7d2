//! Material libraries. Whatever is wrong with one is a warning, since the shape can still be drawn.

use std::collections::HashSet;
use std::error::Error;
use std::path::{Path, PathBuf};

use super::tidy::{quoted, split_keyword, without_comment};
use super::{MAX_FILE_BYTES, NamedMaterial};
use crate::math::Vec3;
use crate::text;

const MOST_LIBRARIES: usize = 100;

/// The materials of the libraries that the file `obj` lists, and warnings.
pub(super) fn load_all(obj: &Path, lists: &[String]) -> (Vec<NamedMaterial>, Vec<String>) {
    let (mut materials, mut warnings) = (Vec::new(), Vec::new());
    let mut seen = HashSet::new();
    let names = lists.iter().flat_map(|list| file_names(obj, list));
    for name in names.filter(|&name| seen.insert(name)).take(MOST_LIBRARIES) {
        match load(&beside(obj, name)) {
            Ok(more) => materials.extend(more),
            Err(error) => warnings.push(format!(
                "{}: going on without the materials in {}: {error}",
                obj.display(),
                quoted(name)
            )),
        }
    }
    (materials, warnings)
}

/// What follows `mtllib` is one name, perhaps with spaces, or several.
fn file_names<'a>(obj: &Path, list: &'a str) -> Vec<&'a str> {
    let is_one = beside(obj, list).is_file() || list.to_lowercase().matches(".mtl").count() == 1;
    if is_one {
        vec![list]
    } else {
        list.split_whitespace().collect()
    }
}

fn beside(file: &Path, name: &str) -> PathBuf {
    let folder = file.parent().unwrap_or(Path::new(""));
    folder.join(name.trim_matches('"').replace('\\', "/"))
}

fn load(path: &Path) -> Result<Vec<NamedMaterial>, Box<dyn Error>> {
    if !path.is_file() {
        return Err("there is no such file".into());
    }
    let text = text::read_at_most(path, MAX_FILE_BYTES)?;
    let tidy: String = text.lines().filter_map(tidy_line).collect();
    let (materials, _) = tobj::load_mtl_buf(&mut tidy.as_bytes())?;
    let convert = |material: tobj::Material| NamedMaterial {
        name: material.name,
        ambient: material.ambient.map(Vec3::from),
        diffuse: material.diffuse.map(Vec3::from),
        specular: material.specular.map(Vec3::from),
        shininess: material.shininess,
        texture: material.diffuse_texture.map(|name| beside(path, &name)),
    };
    Ok(materials.into_iter().map(convert).collect())
}

/// The line as `tobj` wants it, if it is one that we use. `tobj` panics on a colour of one number.
fn tidy_line(line: &str) -> Option<String> {
    let (keyword, rest) = split_keyword(without_comment(line));
    let number = |word: &str| {
        word.replace(',', ".")
            .parse()
            .ok()
            .filter(|n: &f64| n.is_finite())
    };
    let numbers: Vec<f64> = rest.split_whitespace().map_while(number).collect();
    Some(match (keyword.as_str(), &numbers[..]) {
        ("newmtl", _) if rest.is_empty() => "newmtl (unnamed)\n".to_owned(),
        ("newmtl", _) => format!("newmtl {rest}\n"),
        ("ka" | "kd" | "ks", [r, g, b, ..]) => format!("K{} {r} {g} {b}\n", &keyword[1..]),
        ("ka" | "kd" | "ks", [v]) => format!("K{} {v} {v} {v}\n", &keyword[1..]),
        ("ns", [exponent, ..]) => format!("Ns {exponent}\n"),
        ("map_kd", _) => format!("map_Kd {}\n", texture_name(rest)?),
        _ => return None,
    })
}

/// A texture's name, without options such as `-s 2 2 2` before or after it.
fn texture_name(text: &str) -> Option<String> {
    let mut words = text.split_whitespace().peekable();
    let mut name = Vec::new();
    while let Some(word) = words.next() {
        match word {
            "-o" | "-s" | "-t" | "-mm" => {
                while words.next_if(|word| word.parse::<f64>().is_ok()).is_some() {}
            }
            "-blendu" | "-blendv" | "-bm" | "-boost" | "-cc" | "-clamp" | "-colorspace"
            | "-imfchan" | "-texres" | "-type" => drop(words.next()),
            _ => name.push(word),
        }
    }
    (!name.is_empty()).then(|| name.join(" "))
}
