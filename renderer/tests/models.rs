//! OBJ models.

mod support;

use image::RgbImage;
use support::{example, extent, render, render_files};

const SQUARE: &str = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
const HEAD_ON: [&str; 6] = ["--size", "40", "--turn", "0", "--tilt", "0"];
/// Red and green above, blue and black below.
const TEXTURE: &str = "P3 2 2 255  255 0 0  0 255 0  0 0 255  0 0 0 ";

/// Which channels are bright in the top left, top right, bottom left and bottom right.
fn quarters(picture: &RgbImage) -> [[u8; 3]; 4] {
    [(9, 9), (30, 9), (9, 30), (30, 30)].map(|at| picture[at].0.map(|c| u8::from(c > 100)))
}

#[test]
fn a_texture_is_the_right_way_up_and_is_not_overwritten() {
    let model = format!("mtllib m.mtl\nusemtl m\n{SQUARE}f 1/1 2/2 3/3 4/4");
    let files = [
        ("a.obj", &*model),
        ("m.mtl", "newmtl m\nmap_Kd a.png"),
        ("a.png", TEXTURE),
    ];
    let picture = render_files(&files, &HEAD_ON).picture("a-2.png");
    assert_eq!(
        quarters(&picture),
        [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]]
    );
    let lost = render_files(&files[..2], &HEAD_ON);
    let picture = lost.says(&["warning", "texture"]).picture("a-2.png");
    assert_eq!(quarters(&picture), [[1; 3]; 4]);
}

#[test]
fn a_face_has_its_colour_on_both_sides() {
    for face in ["f 1 2 3 4", "f 4 3 2 1"] {
        let model = format!("mtllib m.mtl\nusemtl m\n{SQUARE}{face}");
        let files = [("a.txt", &*model), ("m.mtl", "newmtl m\nKd 0 1 0")];
        assert_eq!(
            quarters(&render_files(&files, &HEAD_ON).picture("a.png")),
            [[0, 1, 0]; 4]
        );
    }
    let painted = "v 0 0 0 0 0 1\nv 1 0 0 0 0 1\nv 1 1 0 1 0 0\nv 0 1 0 1 0 0\nf 1 2 3 4";
    let picture = render_files(&[("a.obj", painted)], &HEAD_ON).picture("a.png");
    assert_eq!(
        quarters(&picture),
        [[1, 0, 0], [1, 0, 0], [0, 0, 1], [0, 0, 1]]
    );
}

#[test]
fn supersampling_keeps_the_size_and_softens_the_edge() {
    let edge = |samples| {
        let run = render(
            &example("balloon/balloon.obj"),
            &["--size", "60", "--supersample", samples],
        );
        let picture = run.picture("balloon.png");
        assert_eq!((&*run.stderr, picture.dimensions()), ("", (60, 60)));
        assert!(extent(&picture).is_some_and(|[_, bottom, _, top]| top - bottom > 50));
        let is_faint = |pixel: &&image::Rgb<u8>| (1..15).contains(pixel.0.iter().max().unwrap());
        picture.pixels().filter(is_faint).count()
    };
    assert!(edge("1") == 0 && edge("3") > 0);
}

#[test]
fn a_bad_line_is_shown() {
    render_files(&[("a.obj", format!("{SQUARE}f 1 2 9"))], &[])
        .fails_with(&["a.obj:9:1", "f 1 2 9"]);
    render_files(&[("a.obj", SQUARE)], &[]).fails_with(&["no faces"]);
}
