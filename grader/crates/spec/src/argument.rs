//! One argument of a call, whichever way it is passed.

use wire::{Reader, Wire};

/// An argument on its way to the runner. [`signature!`](crate::signature) makes these.
pub struct Argument<'a> {
    pub(crate) value: Value,
    /// Where the argument's new value goes, if it is a `&mut`.
    pub(crate) place: Option<&'a mut dyn Place>,
}

impl<'a> Argument<'a> {
    /// Takes a `T`, `&T`, `&[T]`, `&str` or `&mut T`.
    pub fn new<Kind>(argument: impl IntoArgument<'a, Kind>) -> Self {
        argument.into_argument()
    }

    fn read_only<T: Wire>(value: &T) -> Self {
        Self {
            value: Value::of(value),
            place: None,
        }
    }
}

/// A value of any type, kept as bytes because few are ever shown.
#[derive(Clone)]
pub(crate) struct Value {
    pub bytes: Vec<u8>,
    render: fn(&[u8]) -> Option<String>,
}

impl Value {
    fn of<T: Wire>(value: &T) -> Self {
        Self {
            bytes: value.to_bytes(),
            render: |bytes| Some(T::from_bytes(bytes)?.literal()),
        }
    }

    pub fn literal(&self) -> String {
        (self.render)(&self.bytes).expect("these bytes were made from a value")
    }
}

pub(crate) enum Update {
    Done,
    Resized,
    Unreadable,
}

pub(crate) trait Place {
    fn update(&mut self, input: &mut Reader) -> Update;
}

impl<T: Wire> Place for T {
    fn update(&mut self, input: &mut Reader) -> Update {
        match T::take(input) {
            None => Update::Unreadable,
            Some(new) if !self.may_become(&new) => Update::Resized,
            Some(new) => {
                *self = new;
                Update::Done
            }
        }
    }
}

/// `Kind` only keeps the implementations from overlapping; it is always inferred.
pub trait IntoArgument<'a, Kind> {
    fn into_argument(self) -> Argument<'a>;
}

pub struct Owned;
pub struct Borrowed;
pub struct Unsized;

impl<'a, T: Wire> IntoArgument<'a, Owned> for T {
    fn into_argument(self) -> Argument<'a> {
        Argument::read_only(&self)
    }
}

impl<'a, T: Wire> IntoArgument<'a, Borrowed> for &T {
    fn into_argument(self) -> Argument<'a> {
        Argument::read_only(self)
    }
}

impl<'a, T: Wire> IntoArgument<'a, Borrowed> for &'a mut T {
    fn into_argument(self) -> Argument<'a> {
        Argument {
            value: Value::of(self),
            place: Some(self),
        }
    }
}

impl<'a, T: Wire + Clone> IntoArgument<'a, Unsized> for &[T] {
    fn into_argument(self) -> Argument<'a> {
        Argument::read_only(&self.to_vec())
    }
}

impl<'a> IntoArgument<'a, Unsized> for &str {
    fn into_argument(self) -> Argument<'a> {
        Argument::read_only(&self.to_owned())
    }
}
