//! LAB_TITLE.

use spec::Lab;

pub fn lab() -> Lab {
    let tasks = [
        // One for each task.
    ];
    Lab::new("labNN", tasks)
}
