//! Meshes built on lattices of whole numbers, and welded by lattice point.

use std::collections::HashMap;
use std::f64::consts::TAU;

use common::Mesh;
use common::math::Vec3;

type Node = [i32; 3];

fn weld(faces: Vec<[Node; 3]>, place: impl Fn(Vec3) -> Vec3) -> Mesh {
    let mut indices = HashMap::new();
    let mut positions = Vec::new();
    let mut index_of = |node: Node| {
        *indices.entry(node).or_insert_with(|| {
            positions.push(place(node.map(f64::from).into()));
            positions.len() - 1
        })
    };
    let triangles = faces.iter().map(|face| face.map(&mut index_of)).collect();
    Mesh::new(positions, triangles)
}

/// The faces and their mirror images in the three planes through the origin.
fn mirror_to_octants(mut faces: Vec<[Node; 3]>) -> Vec<[Node; 3]> {
    for axis in 0..3 {
        for mut face in faces.clone() {
            face.reverse();
            for node in &mut face {
                node[axis] = -node[axis];
            }
            faces.push(face);
        }
    }
    faces
}

/// Eight triangles round the middle of each face.
pub fn box_mesh(corner: Vec3, size: Vec3) -> Mesh {
    let ring = [
        [1, 0, 0],
        [1, 1, 0],
        [0, 1, 0],
        [0, 1, 1],
        [0, 0, 1],
        [1, 0, 1],
    ];
    let octant = (0..6).map(|i| [[1, 1, 1], ring[i], ring[(i + 1) % 6]]);
    weld(mirror_to_octants(octant.collect()), |p| {
        corner
            + Vec3::new(
                (p.x + 1.0) * size.x,
                (p.y - 1.0) * size.y,
                (p.z - 1.0) * size.z,
            ) * 0.5
    })
}

/// An octahedron, subdivided and blown up. With n cuts an edge spans under 141 / n degrees.
pub fn sphere_mesh(center: Vec3, radius: f64, steps: usize) -> Mesh {
    let cuts = steps.div_ceil(3) as i32;
    let node = |x, y| [x, y, cuts - x - y];
    let mut octant = Vec::new();
    for x in 0..cuts {
        for y in 0..cuts - x {
            octant.push([node(x, y), node(x + 1, y), node(x, y + 1)]);
            if x + y + 1 < cuts {
                octant.push([node(x + 1, y), node(x + 1, y + 1), node(x, y + 1)]);
            }
        }
    }
    weld(mirror_to_octants(octant), |p| {
        center + p * (radius / p.length())
    })
}

/// A grid of `steps` by `steps` cells, off the axes, with four triangles round each cell's middle.
pub fn torus_mesh(center: Vec3, tube_radius: f64, ring_radius: f64, steps: usize) -> Mesh {
    let halves = 2 * steps as i32;
    let mut faces = Vec::new();
    for ring in (0..halves).step_by(2) {
        for tube in (0..halves).step_by(2) {
            let node = |(i, j): (i32, i32)| [(ring + i) % halves, (tube + j) % halves, 0];
            let cell = [(0, 0), (2, 0), (2, 2), (0, 2)].map(node);
            faces.extend((0..4).map(|i| [node((1, 1)), cell[i], cell[(i + 1) % 4]]));
        }
    }
    weld(faces, |p| {
        let [ring, tube] = [p.x, p.y].map(|half| (half + 0.5) * TAU / f64::from(halves));
        let reach = ring_radius + tube_radius * tube.cos();
        center
            + Vec3::new(
                reach * ring.sin(),
                tube_radius * tube.sin(),
                reach * ring.cos(),
            )
    })
}
