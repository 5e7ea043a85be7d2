//! Times the solutions of labs 8 and 10 against the crate `euc`, on one thread:
//!
//! ```text
//! cargo run --release -p bench-pipeline -- [MODEL.obj]
//! ```
//!
//! A frame clears both buffers, transforms, culls and lights the model, and fills its triangles
//! with Gouraud shading and a z-buffer. Loading the model and finding its normals are not timed.

mod scene;
mod with_euc;
mod with_labs;

use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use common::Color;
use common::model::Model;
use common::testing::channel_gap;

use scene::{BACKGROUND, SIZE, Scene};
use with_euc::WithEuc;
use with_labs::WithLabs;

const RUNS: usize = 201;
/// `euc` blends colours with perspective and in `f32`, so a channel may differ this much.
const CHANNEL_GAP: u8 = 2;
/// The share of the model's pixels that may differ by more, where rounding picks the triangle.
const MOST_DIFFERING: f64 = 0.001;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let model = match arguments.as_slice() {
        [] => Model::knot(),
        [path] if !path.as_encoded_bytes().starts_with(b"-") => Model::load(Path::new(path))?,
        _ => bail!("usage: cargo run --release -p bench-pipeline -- [MODEL.obj]"),
    };
    ensure!(
        !cfg!(debug_assertions),
        "a debug build's times say nothing. Add --release."
    );
    let scene = Scene::new(model.fitted().mesh);
    let (mut labs, mut euc) = (WithLabs::new(), WithEuc::new());

    // Taking turns spreads the machine's other work over both.
    let (ours, theirs): (Vec<_>, Vec<_>) = (0..RUNS)
        .map(|_| {
            (
                time(&mut labs, WithLabs::draw, &scene),
                time(&mut euc, WithEuc::draw, &scene),
            )
        })
        .unzip();
    let (drawn, differing) = compare(labs.pixels(), euc.pixels());
    let [ours, theirs] = [ours, theirs].map(median_milliseconds);

    println!(
        "{} triangles at {SIZE}x{SIZE}, median of {RUNS} frames each",
        scene.mesh.triangles.len()
    );
    println!("solutions  {ours:6.2} ms");
    println!("euc        {theirs:6.2} ms");
    println!(
        "ratio      {:6.2} (below 1, the solutions are faster)",
        ours / theirs
    );
    println!(
        "{differing} of the model's {drawn} pixels differ by more than {CHANNEL_GAP} in a channel"
    );
    ensure!(
        (differing as f64) < MOST_DIFFERING * drawn as f64,
        "the pictures are empty or do not agree, so their times can't be compared"
    );
    Ok(())
}

fn time<R>(renderer: &mut R, draw: fn(&mut R, &Scene), scene: &Scene) -> Duration {
    let start = Instant::now();
    draw(black_box(renderer), black_box(scene));
    start.elapsed()
}

fn median_milliseconds(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1000.0
}

/// How many pixels either picture has drawn, and in how many the two differ.
fn compare(ours: &[Color], theirs: &[Color]) -> (usize, usize) {
    let drawn = ours
        .iter()
        .zip(theirs)
        .filter(|&(&a, &b)| a != BACKGROUND || b != BACKGROUND);
    let differing = drawn
        .clone()
        .filter(|&(&a, &b)| channel_gap(a, b) > CHANNEL_GAP);
    (drawn.count(), differing.count())
}
