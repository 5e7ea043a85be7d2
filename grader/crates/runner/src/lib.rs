//! Loads a submission and calls its functions for the judge.
//!
//! This is the only process that runs student code. It holds no expected value and no reference
//! code, so nothing in it is worth stealing or forging. The grader compiles it with plain
//! `rustc`, under a generated `main` that knows each task's types.

mod system;

use std::error::Error;
use std::ffi::c_void;
use std::fs::File;
use std::io::BufReader;
use std::sync::{Mutex, PoisonError};
use std::{panic, thread};

use wire::{Reader, Reply, Request, read_frame, write_frame};

/// Four times what `cargo test` gives a test.
const STACK_BYTES: usize = 8 << 20;

/// Reads a task's arguments, calls its function and returns the encoded results.
///
/// # Safety
/// The address must be that of a static function pointer with the task's type.
pub type Glue = unsafe fn(address: *const c_void, arguments: &mut Reader) -> Option<Vec<u8>>;

static LAST_PANIC: Mutex<Option<Reply>> = Mutex::new(None);

/// Answers the judge until it hangs up. `glue` pairs each task's symbol with its [`Glue`].
pub fn serve(glue: &'static [(&str, Glue)]) {
    system::use_one_heap();
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| {
        if let Err(error) = answer_calls(glue) {
            eprintln!("runner: {error}");
        }
    });
    let _ = worker.expect("could not start the runner's thread").join();
}

fn answer_calls(glue: &[(&str, Glue)]) -> Result<(), Box<dyn Error>> {
    let channel: File = system::take_standard_input()?;
    let mut requests = BufReader::new(&channel);

    // The filter comes before the library, because loading one can already run its code.
    let filter = read_frame(&mut requests)?;
    if !filter.is_empty() {
        system::install_filter(&filter)?;
    }
    write_frame(&mut &channel, &[])?;
    panic::set_hook(Box::new(remember_panic));
    let library = system::Library::open(c"./lab.so");

    loop {
        let message = read_frame(&mut requests)?;
        let request = Request::decode(&message).ok_or("unreadable request")?;
        let (_, glue) = glue
            .iter()
            .find(|(symbol, _)| *symbol == request.symbol)
            .ok_or("unknown task")?;
        let address = library
            .as_ref()
            .map_err(String::clone)
            .and_then(|library| library.find(request.symbol));
        let reply = match address {
            Ok(address) => call(*glue, address, request.arguments).ok_or("unreadable arguments")?,
            Err(reason) => Reply::NotLoaded(reason),
        };
        write_frame(&mut &channel, &reply.encode())?;
    }
}

fn call(glue: Glue, address: *const c_void, arguments: &[u8]) -> Option<Reply> {
    // SAFETY: one compiler built the symbol and the glue from one signature.
    match panic::catch_unwind(|| unsafe { glue(address, &mut Reader::new(arguments)) }) {
        Ok(results) => results.map(Reply::Returned),
        Err(_) => {
            let remembered = LAST_PANIC
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .take();
            Some(remembered.unwrap_or(Reply::Panicked {
                message: String::new(),
                location: String::new(),
            }))
        }
    }
}

fn remember_panic(info: &panic::PanicHookInfo) {
    let message = info
        .payload_as_str()
        .unwrap_or_default()
        .chars()
        .take(2000)
        .collect();
    let location = info.location().map(ToString::to_string).unwrap_or_default();
    *LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner) =
        Some(Reply::Panicked { message, location });
}
