//! Ends a test whose endless loop fills a list, before that fills the computer's memory.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering};

static LARGEST_BLOCK: AtomicUsize = AtomicUsize::new(usize::MAX);

/// From now on, asking for a block of more than `bytes` ends the process.
pub(super) fn limit_blocks_to(bytes: usize) {
    LARGEST_BLOCK.store(bytes, Ordering::Relaxed);
}

struct Limited;

#[global_allocator]
static ALLOCATOR: Limited = Limited;

fn if_allowed(bytes: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    if bytes <= LARGEST_BLOCK.load(Ordering::Relaxed) {
        allocate()
    } else {
        std::ptr::null_mut()
    }
}

// SAFETY: each call goes unchanged to the system's allocator, or fails with null, as it may.
unsafe impl GlobalAlloc for Limited {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if_allowed(layout.size(), || unsafe { System.alloc(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if_allowed(size, || unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}
