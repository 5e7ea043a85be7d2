//! One property of a task, with the inputs to try it on.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::strategy::{BoxedStrategy, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::student::Recorded;
use crate::{Failure, Outcome, Student};

const USUAL_CASES: u32 = 24;
const MOST_SHRINK_STEPS: u32 = 600;

/// A property that a task's function must have. Start one with [`Check::that`].
pub struct Check {
    /// A few words that tell it from the task's other checks. It holds no input or answer.
    pub name: &'static str,
    /// The property in plain words. It holds no input or answer either.
    pub property: &'static str,
    /// Its share of the task's points, relative to the other checks.
    pub weight: u32,
    pub(crate) is_edge_case: bool,
    pub(crate) trial: Box<dyn Trial>,
}

impl Check {
    /// Starts a check. Give it inputs, and finish it with [`CheckBuilder::holds`].
    pub fn that<T>(name: &'static str, property: &'static str) -> CheckBuilder<T> {
        let inputs = Inputs {
            examples: Vec::new(),
            strategy: None,
            cases: USUAL_CASES,
        };
        CheckBuilder {
            name,
            property,
            weight: 1,
            is_edge_case: false,
            inputs,
        }
    }
}

/// A [`Check`] in the making, over inputs of type `T`.
pub struct CheckBuilder<T> {
    name: &'static str,
    property: &'static str,
    weight: u32,
    is_edge_case: bool,
    inputs: Inputs<T>,
}

struct Inputs<T> {
    examples: Vec<T>,
    strategy: Option<BoxedStrategy<T>>,
    cases: u32,
}

impl<T: Clone + Debug + 'static> CheckBuilder<T> {
    /// Inputs to try under every seed, before the generated ones. They are shown as they are, so
    /// put the simplest first.
    pub fn examples(mut self, examples: impl IntoIterator<Item = T>) -> Self {
        self.inputs.examples.extend(examples);
        self
    }

    /// Inputs that depend on the seed. One that fails is shrunk before it is shown.
    pub fn generated(mut self, strategy: impl Strategy<Value = T> + 'static) -> Self {
        self.inputs.strategy = Some(strategy.boxed());
        self
    }

    /// How many inputs to generate, if not the usual 24.
    pub fn cases(mut self, cases: u32) -> Self {
        self.inputs.cases = cases;
        self
    }

    /// This check's share of the points, if not 1.
    pub fn weight(mut self, weight: u32) -> Self {
        self.weight = weight;
        self
    }

    /// Marks a check that can be passed without doing the work, say by handing back the
    /// argument. It earns points only beside an ordinary check.
    pub fn edge_case(mut self) -> Self {
        self.is_edge_case = true;
        self
    }

    /// Finishes the check with what must hold for each input.
    pub fn holds(self, test: impl Fn(&mut Student, T) -> Outcome + 'static) -> Check {
        let Self {
            name,
            property,
            weight,
            is_edge_case,
            inputs,
        } = self;
        let has_inputs =
            !inputs.examples.is_empty() || (inputs.strategy.is_some() && inputs.cases > 0);
        assert!(has_inputs, "the check {name:?} has no inputs");
        let trial = Box::new(Property {
            inputs,
            test: Box::new(test),
        });
        Check {
            name,
            property,
            weight,
            is_edge_case,
            trial,
        }
    }
}

/// A check without its input type.
pub(crate) trait Trial {
    /// Tries inputs until one fails.
    fn run(&self, student: &mut Student, random: &mut TestRunner) -> Option<Found<'_>>;
}

/// One failing input.
pub(crate) struct Case {
    pub failure: Failure,
    pub calls: Vec<Vec<Recorded>>,
}

/// A failing input, and the means to look for a simpler one.
pub(crate) struct Found<'a> {
    pub case: Case,
    shrinker: Option<Shrinker<'a>>,
}

type Shrinker<'a> = Box<dyn FnOnce(&mut Student, Case) -> Case + 'a>;

impl Found<'_> {
    pub fn simplest(self, student: &mut Student) -> Case {
        match self.shrinker {
            Some(shrink) if !self.case.failure.is_fatal() => shrink(student, self.case),
            _ => self.case,
        }
    }
}

type Test<T> = Box<dyn Fn(&mut Student, T) -> Outcome>;

struct Property<T> {
    inputs: Inputs<T>,
    test: Test<T>,
}

impl<T: Clone + Debug> Trial for Property<T> {
    fn run(&self, student: &mut Student, random: &mut TestRunner) -> Option<Found<'_>> {
        let mut examples = self.inputs.examples.iter().cloned();
        if let Some(case) = examples.find_map(|example| self.try_input(student, example)) {
            return Some(Found {
                case,
                shrinker: None,
            });
        }
        let strategy = self.inputs.strategy.as_ref()?;
        (0..self.inputs.cases).find_map(|_| {
            let tree = strategy
                .new_tree(random)
                .expect("the generator rejects too many inputs");
            let case = self.try_input(student, tree.current())?;
            let shrinker: Shrinker = Box::new(|student, case| self.shrink(student, tree, case));
            Some(Found {
                case,
                shrinker: Some(shrinker),
            })
        })
    }
}

impl<T: Debug> Property<T> {
    fn try_input(&self, student: &mut Student, input: T) -> Option<Case> {
        student.calls.clear();
        let failure = (self.test)(student, input).err()?;
        Some(Case {
            failure,
            calls: std::mem::take(&mut student.calls),
        })
    }

    fn shrink(
        &self,
        student: &mut Student,
        mut tree: impl ValueTree<Value = T>,
        mut best: Case,
    ) -> Case {
        let mut still_fails = true;
        for _ in 0..MOST_SHRINK_STEPS {
            let step = || {
                if still_fails {
                    tree.simplify()
                } else {
                    tree.complicate()
                }
            };
            // proptest panics when a filtered value can't be stepped back. That is no reason to
            // withhold a grade.
            if !catch_unwind(AssertUnwindSafe(step)).unwrap_or(false) {
                break;
            }
            still_fails = false;
            match self.try_input(student, tree.current()) {
                Some(case) if case.failure.is_fatal() => break,
                Some(case) if case.failure.fault().is_some() == best.failure.fault().is_some() => {
                    (best, still_fails) = (case, true);
                }
                _ => {}
            }
        }
        best
    }
}
