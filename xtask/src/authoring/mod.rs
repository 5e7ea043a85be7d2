//! Adding to the course.

mod new_lab;
mod trial;

pub use new_lab::NewLab;
pub use trial::AuthoringTrial;
