//! A seeded, type-directed generator of well-typed programs.
//!
//! An expression is built from its goal type and a `size`, which its parts share. Two kinds of bookkeeping keep the
//! programs useful: [`Expr::is_exact`] keeps overloading unambiguous, and [`Descent`] makes most recursion end.

mod bindings;
mod calls;
mod classes;
mod clauses;
mod consumers;
mod data;
mod deriving;
mod expressions;
mod features;
mod first_order;
mod library;
mod probes;
mod statements;
mod templates;

use fastrand::Rng;

use self::classes::Instance;
use self::data::DataType;
pub use self::features::feature_names;
use self::features::{Feature, Piece};
pub(crate) use self::first_order::first_order_program;
use crate::ast::{Declaration, Expr, Header, Program};
use crate::ty::{Constraint, Name, Scheme, Ty, TypeVariable};

/// A set of functions that call each other.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Group(u32);

/// How a value relates to the argument that a group recurses on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Descent {
    Unrelated,
    Whole(Group),
    Smaller(Group),
}

/// A call from inside the group must pass something smaller at this position.
#[derive(Clone, Copy)]
struct Recursion {
    group: Group,
    position: usize,
}

/// Something in scope.
#[derive(Clone)]
struct Entry {
    /// Usually a name. Its type is the scheme's.
    head: Expr,
    variables: Vec<TypeVariable>,
    context: Vec<Constraint>,
    /// The parameter whose type settles the overloading.
    anchor: Option<usize>,
    /// The instance that this type is, of a function whose own type is overloaded.
    instance: Option<&'static str>,
    descent: Descent,
    recursion: Option<Recursion>,
}

impl Entry {
    fn new(name: impl Into<Name>, scheme: Scheme, is_exact: bool) -> Self {
        let Scheme { variables, context, ty } = scheme;
        let anchor = context.first().and_then(|first| ty.parameters().position(|it| it.mentions(first.variable)));
        let head = Expr { is_exact, ..Expr::word(&ty, name) };
        Self { head, variables, context, anchor, instance: None, descent: Descent::Unrelated, recursion: None }
    }

    fn anchored_on_last(mut self) -> Self {
        (self.anchor, self.head.is_exact) = (self.head.ty.parameters().count().checked_sub(1), false);
        self
    }

    fn is_plain(&self) -> bool {
        self.variables.is_empty() && self.anchor.is_none() && self.recursion.is_none()
    }
}

struct Generator {
    rng: Rng,
    features: Vec<&'static Feature>,
    /// The expressions of the features, each with its type.
    templates: Vec<&'static (&'static str, Vec<Piece>)>,
    /// Those that the features add, in which functions are likely to return their results.
    monads: Vec<&'static str>,
    data: Vec<DataType>,
    classes: Vec<&'static str>,
    instances: Vec<Instance>,
    /// The constraints of the enclosing signatures.
    givens: Vec<Constraint>,
    library: std::rc::Rc<[Entry]>,
    globals: Vec<Entry>,
    locals: Vec<Entry>,
    /// The chance in a thousand that an expression is ⊥.
    bottoms: u32,
    /// The chance in a thousand that an expression is a hole.
    holes: u32,
    /// A module does not see how others use a binding, so nothing there would settle an overloaded one.
    needs_signatures: bool,
    counter: u32,
    nesting: u32,
}

/// `feature` is the program's only one, if it is given.
pub(crate) fn program(seed: u64, feature: Option<&str>) -> Program {
    let (mut generator, mut header) = (Generator::new(seed), Header::default());
    generator.choose_features(feature);
    let (mut declarations, given) = generator.declare_features(&mut header);
    declarations.extend(generator.data_declarations(&mut header));
    generator.holes = if generator.chance(15) { 60 } else { 0 };
    let (wanted, has_classes) = (generator.rng.usize(2..=4), generator.chance(30));
    let has_library = generator.chance(20) || !header.library_extensions.is_empty();
    let in_library = if has_library { generator.rng.usize(1..=wanted) } else { 0 };
    let mut functions = Vec::new();
    while functions.len() < wanted {
        generator.needs_signatures = functions.len() < in_library;
        let (bindings, entries) = generator.top_level_group();
        declarations.extend(bindings.into_iter().map(Declaration::Value));
        generator.globals.extend(entries.iter().cloned());
        functions.extend(entries);
        if has_classes && generator.classes.is_empty() {
            declarations.extend(generator.class_declarations());
        }
        if generator.needs_signatures && functions.len() >= in_library {
            declarations.push(Declaration::EndOfLibrary);
        }
    }
    generator.holes = 0;
    functions.extend(generator.rng.choose_multiple(given, 2));
    let mut actions = Vec::new();
    for function in &functions {
        actions.extend((0..2).filter_map(|_| generator.action(function)));
    }
    generator.bottoms = 0;
    let probes = functions.iter().flat_map(|function| generator.probes(function)).collect();
    let exports = generator.chance(85).then(|| vec!["main".into()]);
    Program { header, exports, declarations, actions, probes }
}

impl Generator {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self {
            bottoms: [0, 0, 10, 40][rng.usize(..4)],
            holes: 0,
            nesting: 0,
            needs_signatures: false,
            rng,
            features: Vec::new(),
            templates: Vec::new(),
            monads: Vec::new(),
            data: data::built_in(),
            classes: Vec::new(),
            instances: Vec::new(),
            givens: Vec::new(),
            library: library::entries(),
            globals: Vec::new(),
            locals: Vec::new(),
            counter: 0,
        }
    }

    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    /// An index that leans towards the end, where the newest variables are.
    fn recent(&mut self, count: usize) -> usize {
        self.rng.usize(..count).max(self.rng.usize(..count))
    }

    fn next_number(&mut self) -> u32 {
        self.counter += 1;
        self.counter
    }

    fn fresh(&mut self, prefix: &str) -> Name {
        format!("{prefix}{}", self.next_number()).into()
    }

    fn fresh_variable(&mut self) -> TypeVariable {
        TypeVariable(TypeVariable::LETTERS + self.next_number())
    }

    /// What `inside` brings into scope is gone afterwards.
    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let (locals, givens) = (self.locals.len(), self.givens.len());
        let result = inside(self);
        self.locals.truncate(locals);
        self.givens.truncate(givens);
        result
    }

    /// One of the variables in scope that pass the test.
    fn local(&mut self, test: impl Fn(&Entry) -> bool) -> Option<Entry> {
        let count = self.locals.iter().filter(|entry| entry.is_plain() && test(entry)).count();
        let at = (count > 0).then(|| self.recent(count))?;
        self.locals.iter().filter(|entry| entry.is_plain() && test(entry)).nth(at).cloned()
    }

    /// A type whose only variables are among `variables`.
    fn random_type(&mut self, variables: &[TypeVariable], depth: u32) -> Ty {
        if !variables.is_empty() && self.chance(if depth == 0 { 60 } else { 25 }) {
            return Ty::Var(self.pick(variables));
        }
        let Some(below) = depth.checked_sub(1) else { return if self.chance(85) { Ty::int() } else { Ty::bool() } };
        let inner = |this: &mut Self| {
            let depth = if this.chance(30) { below } else { 0 };
            this.random_type(variables, depth)
        };
        match self.rng.u32(..100) {
            0..28 => Ty::int(),
            28..34 => Ty::bool(),
            34..50 => Ty::list(inner(self)),
            50..55 => Ty::con("Maybe", [inner(self)]),
            55..63 => Ty::con("(,)", [inner(self), inner(self)]),
            63..74 => Ty::function(&[inner(self)], inner(self)),
            74..78 => Ty::function(&[inner(self), inner(self)], inner(self)),
            _ => match self.declared_type() {
                Some(data) => Ty::con(data.name, (0..data.parameters).map(|_| inner(self)).collect::<Vec<_>>()),
                None => Ty::list(inner(self)),
            },
        }
    }

    /// A type for an intermediate value. Those of variables in scope are likely, so that the variables get used.
    fn handy_type(&mut self) -> Ty {
        match self.local(|_| true).filter(|_| self.chance(55)) {
            Some(entry) => entry.head.ty,
            None => self.random_type(&[], 2),
        }
    }
}
