//! Lab 8: the viewing pipeline.

mod assemble;
mod camera;
mod clip;
mod divide;
mod facing;
mod matrix;
mod mesh;
mod normal_segment;
mod perspective;
mod projection;
mod shapes;
mod viewport;

use spec::Lab;

pub fn lab() -> Lab {
    let tasks = [
        viewport::task(),
        camera::task(),
        perspective::task(),
        divide::task(),
        clip::point_task(),
        clip::triangle_task(),
        facing::normal_task(),
        facing::center_task(),
        facing::front_task(),
        normal_segment::task(),
        projection::orthographic_task(),
        projection::frustum_task(),
        assemble::task(),
        shapes::box_task(),
        shapes::sphere_task(),
        shapes::torus_task(),
    ];
    Lab::new("lab08", tasks)
}
