//! Annotated types: where the annotation variables of usage and closure analysis stand, and subtyping between them.
//!
//! A *cell* is the annotation of one position: a thunk inside a value, or an arrow. Each data type's fields get cells
//! of their own, and a recursive occurrence shares those of the type it is part of (Gedell 3.2). Variance is the
//! [`Role`] in which a walk reaches a cell.

use std::sync::LazyLock;

use internment::Intern;
use smallvec::SmallVec;

use super::actions::{MANY_LAYERS, declared_stack, lacks_arguments, stack};
use super::families::{declared_types, is_unfolded};
use super::graph::{Graph, Var};
use super::variant::{Detail, field_type, is_flat};
use crate::source::Db;
use crate::types;
use crate::types::info::{ConstructorId, DataInfo};
use crate::types::ty::{Ty, TyKind};

/// Past this many cells in one parameter or result, or this deep in it, a part of a type has its cells merged.
const MAX_CELLS: usize = 20;
const MAX_DEPTH: u32 = 4;

/// Past this many arrows, the rest of a function's type is merged.
const MAX_ARROWS: usize = 64;

/// Stands for a type whose cells are left out. No program can write its name.
static HIDDEN: LazyLock<Ty> = LazyLock::new(|| Ty::base("a hidden type"));

/// How a position relates to the value that it is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Part of the value itself, so every holder of the value shares it.
    Owned,
    /// Part of what a function in the value returns: covariant.
    Returned,
    /// Part of what a function in the value is given: contravariant.
    Received,
}

impl Role {
    fn of_argument(self) -> Self {
        if self == Self::Received { Self::Returned } else { Self::Received }
    }

    fn of_result(self) -> Self {
        if self == Self::Owned { Self::Returned } else { self }
    }
}

/// Cells are offsets from the first variable of a shape.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Node {
    Flat,
    /// What goes in is given to code that we cannot see, and what comes out is from there.
    Opaque,
    /// All the positions of each role share one cell. Data without functions has only owned ones.
    Merged {
        owned: u32,
        behind: Option<[u32; 2]>,
    },
    Function {
        call: u32,
        argument_thunk: u32,
        argument: usize,
        result: usize,
    },
    /// The thunk and the value of each field, by constructor.
    Data(Vec<Vec<(u32, usize)>>),
}

/// The cells of one type. Node 0 is the whole.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Layout {
    nodes: Vec<Node>,
    /// For each variable, whether it stands in a contravariant position.
    received: Vec<bool>,
}

query! {
    /// Interned, as many types have the same cells.
    fn layout_query((Ty, Detail)) -> Intern<Layout> = |db, key| Intern::new(build_layout(db, key))
}

pub(crate) fn layout(db: &dyn Db, ty: Ty, detail: Detail) -> &Layout {
    layout_query(db, (ty, detail))
}

fn build_layout(db: &dyn Db, (ty, detail): (Ty, Detail)) -> Layout {
    let layout = Layout { nodes: Vec::new(), received: Vec::new() };
    let mut builder = Builder { db, detail, layout, path: Vec::new(), room: MAX_CELLS, arrows: MAX_ARROWS };
    builder.node(ty, false, 0);
    builder.layout.nodes.shrink_to_fit();
    builder.layout
}

struct Builder<'db> {
    db: &'db dyn Db,
    detail: Detail,
    layout: Layout,
    /// The data types being unfolded, with their polarity.
    path: Vec<((Ty, bool), usize)>,
    /// Cells left for the current parameter or result, and arrows left for the whole type.
    room: usize,
    arrows: usize,
}

impl Builder<'_> {
    /// Usage asks two things of a position (used at all, used again), and closure analysis one.
    fn width(&self) -> usize {
        if self.detail == Detail::Thunks { 2 } else { 1 }
    }

    fn cell(&mut self, received: bool) -> u32 {
        let offset = self.layout.received.len();
        self.layout.received.resize(offset + self.width(), received);
        offset as u32
    }

    /// Closure analysis never reads a thunk's cell.
    fn thunk_cell(&mut self, received: bool) -> u32 {
        if self.detail == Detail::Thunks { self.cell(received) } else { 0 }
    }

    fn node(&mut self, ty: Ty, received: bool, depth: u32) -> usize {
        if let Some((_, enclosing)) = self.path.iter().find(|(key, _)| *key == (ty, received)) {
            return *enclosing;
        }
        let index = self.layout.nodes.len();
        self.layout.nodes.push(Node::Flat);
        self.layout.nodes[index] = self.contents(ty, received, depth, index, 0);
        index
    }

    fn take_room(&mut self, cells: usize, depth: u32) -> bool {
        self.room.checked_sub(cells).filter(|_| depth < MAX_DEPTH).map(|left| self.room = left).is_some()
    }

    fn contents(&mut self, ty: Ty, received: bool, depth: u32, index: usize, newtypes: u32) -> Node {
        match ty.kind() {
            _ if ty == *HIDDEN => return Node::Opaque,
            _ if is_flat(self.db, ty, self.detail) => return Node::Flat,
            // Its cells would outnumber all others, and say only that a continuation may do anything.
            TyKind::Con(symbol, _) if declared_stack(self.db, *symbol).has_continuations => return Node::Opaque,
            TyKind::Fun(from, to) if if depth == 0 { self.arrows > 0 } else { self.take_room(1, depth) } => {
                let (call, argument_thunk) = (self.cell(received), self.thunk_cell(!received));
                let argument = self.node(*from, !received, depth + 1);
                if depth == 0 {
                    (self.room, self.arrows) = (MAX_CELLS, self.arrows - 1);
                }
                return Node::Function { call, argument_thunk, argument, result: self.node(*to, received, depth) };
            }
            TyKind::Con(symbol, args) if *is_unfolded(self.db, *symbol) && newtypes < 2 * MAX_DEPTH => {
                let data = types::data_info(self.db, *symbol).filter(|data| !data.constructors.is_empty());
                if let Some(data) =
                    data.filter(|data| data.is_newtype || self.take_room(declared_types(data).count(), depth))
                {
                    self.path.push(((ty, received), index));
                    let args = self.hiding_plumbing(ty, args);
                    let node = self.unfolded(data, &args, received, depth, index, newtypes);
                    self.path.pop();
                    return node;
                }
            }
            _ => {}
        }
        let owned = self.cell(received);
        let has_functions = !is_flat(self.db, ty, Detail::Functions);
        Node::Merged { owned, behind: has_functions.then(|| [self.cell(received), self.cell(!received)]) }
    }

    /// The states, environments and logs of a stack of monads would have most of its cells, and are seldom used once.
    fn hiding_plumbing(&self, ty: Ty, args: &[Ty]) -> SmallVec<[Ty; 4]> {
        match args.split_last() {
            Some((result, others)) if stack(self.db, ty).layers >= MANY_LAYERS => {
                others.iter().map(|arg| self.hidden(*arg)).chain([*result]).collect()
            }
            _ => args.into(),
        }
    }

    fn hidden(&self, ty: Ty) -> Ty {
        match ty.kind() {
            TyKind::Con(symbol, args) if lacks_arguments(self.db, ty) => {
                Ty::con(*symbol, &args.iter().map(|arg| self.hidden(*arg)).collect::<Vec<_>>())
            }
            _ => *HIDDEN,
        }
    }

    fn unfolded(
        &mut self,
        data: &DataInfo,
        args: &[Ty],
        received: bool,
        depth: u32,
        index: usize,
        newtypes: u32,
    ) -> Node {
        if let Some(wrapped) = declared_types(data).next().filter(|_| data.is_newtype) {
            return self.contents(field_type(wrapped, args), received, depth, index, newtypes + 1);
        }
        let mut field =
            |declared: Ty| (self.thunk_cell(received), self.node(field_type(declared, args), received, depth + 1));
        Node::Data(data.constructors.iter().map(|each| each.fields.iter().map(|it| field(it.ty)).collect()).collect())
    }
}

impl Layout {
    pub(crate) fn at(&self, base: Var) -> Shape<'_> {
        self.view(0, base)
    }

    pub(crate) fn fresh(&self, graph: &mut Graph) -> (Var, Shape<'_>) {
        let base = graph.fresh(self.received.len() as u32);
        (base, self.at(base))
    }

    /// The offsets of the variables in contravariant positions, or of the others.
    pub(crate) fn offsets(&self, received: bool) -> impl Iterator<Item = u32> {
        (0..self.received.len() as u32).filter(move |offset| self.received[*offset as usize] == received)
    }

    /// What each variable is called in print, given the names of the parameters.
    pub(super) fn port_names(&self, detail: Detail, parameter: &dyn Fn(usize) -> String) -> Vec<String> {
        let mut names = vec![String::new(); self.received.len()];
        let mut name = |cell: u32, place: &str, is_thunk: bool| match detail {
            Detail::Thunks => {
                let (once, again) = if is_thunk { ("used", "reused") } else { ("called", "recalled") };
                names[cell as usize] = format!("{once}({place})");
                names[cell as usize + 1] = format!("{again}({place})");
            }
            _ => names[cell as usize] = place.to_owned(),
        };
        // The arrows of the binding itself are counted, and all other parts are named by the way to them.
        let (mut pending, mut seen) = (vec![(0, "self".to_owned(), Some(0))], Vec::new());
        while let Some((node, place, position)) = pending.pop() {
            if seen.contains(&node) {
                continue;
            }
            seen.push(node);
            let is_function = matches!(self.nodes[node], Node::Function { .. });
            let place = if position.is_some() && !is_function { "result".to_owned() } else { place };
            match &self.nodes[node] {
                Node::Flat | Node::Opaque => {}
                Node::Merged { owned, behind } => {
                    name(*owned, &format!("{place}.*"), true);
                    behind
                        .iter()
                        .flatten()
                        .zip(["out", "in"])
                        .for_each(|(cell, side)| name(*cell, &format!("{place}.{side}"), true));
                }
                Node::Function { call, argument_thunk, argument, result } => {
                    let given = position.map_or_else(|| format!("{place}.in"), parameter);
                    name(*call, &place, false);
                    if detail == Detail::Thunks {
                        name(*argument_thunk, &given, true);
                    }
                    let applied = if position.is_some() { format!("{place} {given}") } else { format!("{place}.out") };
                    pending.extend([(*result, applied, position.map(|at| at + 1)), (*argument, given, None)]);
                }
                Node::Data(constructors) => {
                    for (index, (cell, field)) in constructors.iter().flatten().enumerate() {
                        let part = format!("{place}.{}", index + 1);
                        if detail == Detail::Thunks {
                            name(*cell, &part, true);
                        }
                        pending.push((*field, part, None));
                    }
                }
            }
        }
        names
    }

    fn view(&self, node: usize, base: Var) -> Shape<'_> {
        match self.nodes[node] {
            Node::Flat => Shape::Flat,
            Node::Opaque => Shape::UNSEEN,
            Node::Merged { owned, behind } => {
                let [returned, received] = behind.map_or([Var::UNSEEN; 2], |cells| cells.map(|cell| base.plus(cell)));
                Shape::Merged { owned: base.plus(owned), returned, received, has_functions: behind.is_some() }
            }
            Node::Function { .. } | Node::Data(_) => Shape::Structured { layout: self, node, base },
        }
    }
}

/// An annotated type.
#[derive(Clone, Copy)]
pub(crate) enum Shape<'db> {
    Flat,
    Merged { owned: Var, returned: Var, received: Var, has_functions: bool },
    Structured { layout: &'db Layout, node: usize, base: Var },
}

/// A thunk's cell, and the shape of its value.
#[derive(Clone, Copy)]
pub(crate) struct Thunk<'db> {
    pub(crate) cell: Var,
    pub(crate) value: Shape<'db>,
}

pub(crate) struct Arrow<'db> {
    pub(crate) call: Var,
    pub(crate) argument: Thunk<'db>,
    pub(crate) result: Shape<'db>,
}

impl<'db> Thunk<'db> {
    pub(crate) const UNSEEN: Self = Self { cell: Var::UNSEEN, value: Shape::UNSEEN };
}

impl<'db> Shape<'db> {
    /// The side of code that we cannot see: it supplies anything, and uses what it gets in any way.
    pub(crate) const UNSEEN: Self =
        Self::Merged { owned: Var::UNSEEN, returned: Var::UNSEEN, received: Var::UNSEEN, has_functions: true };

    fn node(self) -> Option<&'db Node> {
        if let Self::Structured { layout, node, .. } = self { Some(&layout.nodes[node]) } else { None }
    }

    pub(crate) fn is_function(self) -> bool {
        matches!(self.node(), Some(Node::Function { .. }))
    }

    /// A shape that is no function after all gives the unseen one, which is always safe.
    pub(crate) fn arrow(self) -> Arrow<'db> {
        match (self, self.node()) {
            (
                Self::Structured { layout, base, .. },
                Some(&Node::Function { call, argument_thunk, argument, result }),
            ) => {
                let argument = Thunk { cell: base.plus(argument_thunk), value: layout.view(argument, base) };
                Arrow { call: base.plus(call), argument, result: layout.view(result, base) }
            }
            (Self::Merged { owned, returned, received, has_functions: true }, _) => {
                let merged = |owned, received| Self::Merged { owned, returned: owned, received, has_functions: true };
                let argument = Thunk { cell: received, value: merged(received, returned) };
                Arrow { call: owned, argument, result: merged(returned, received) }
            }
            _ => Self::UNSEEN.arrow(),
        }
    }

    pub(crate) fn field(self, constructor: ConstructorId, index: usize) -> Thunk<'db> {
        self.field_at(constructor.index as usize, index)
    }

    fn field_at(self, constructor: usize, index: usize) -> Thunk<'db> {
        match (self, self.node()) {
            (Self::Flat, _) => Thunk { cell: Var::UNSEEN, value: Self::Flat },
            (Self::Merged { owned, .. }, _) => Thunk { cell: owned, value: self },
            (Self::Structured { layout, base, .. }, Some(Node::Data(constructors))) => {
                let field = constructors.get(constructor).and_then(|fields| fields.get(index));
                field.map_or(Thunk::UNSEEN, |(cell, node)| Thunk {
                    cell: base.plus(*cell),
                    value: layout.view(*node, base),
                })
            }
            _ => Thunk::UNSEEN,
        }
    }

    fn identity(self) -> (usize, Var) {
        match self {
            Self::Flat => (0, Var::NEVER),
            Self::Merged { owned, .. } => (usize::MAX, owned),
            Self::Structured { node, base, .. } => (node, base),
        }
    }

    /// Subtyping: visits each cell of this shape beside its counterpart in `other`, with the role that they have.
    pub(crate) fn zip(self, other: Shape<'db>, role: Role, detail: Detail, visit: &mut dyn FnMut(Var, Var, Role)) {
        Zip { detail, visit, seen: SmallVec::new() }.values(self, other, role);
    }
}

/// Two shapes and the role in which they met.
type Meeting = ((usize, Var), (usize, Var), Role);

struct Zip<'a> {
    detail: Detail,
    visit: &'a mut dyn FnMut(Var, Var, Role),
    seen: SmallVec<[Meeting; 8]>,
}

impl Zip<'_> {
    fn thunks(&mut self, left: Thunk<'_>, right: Thunk<'_>, role: Role) {
        if self.detail == Detail::Thunks {
            (self.visit)(left.cell, right.cell, role);
        }
        self.values(left.value, right.value, role);
    }

    fn values(&mut self, left: Shape<'_>, right: Shape<'_>, role: Role) {
        match (left, right) {
            (Shape::Flat, Shape::Flat | Shape::Merged { .. }) | (Shape::Merged { .. }, Shape::Flat) => return,
            (Shape::Merged { owned, has_functions, .. }, Shape::Merged { owned: other, has_functions: others, .. }) => {
                (self.visit)(owned, other, role);
                if has_functions && others {
                    let (left, right) = (left.arrow(), right.arrow());
                    (self.visit)(left.argument.cell, right.argument.cell, role.of_argument());
                    (self.visit)(left.result.arrow().call, right.result.arrow().call, role.of_result());
                }
                return;
            }
            _ => {}
        }
        let meeting = (left.identity(), right.identity(), role);
        if self.seen.contains(&meeting) {
            return;
        }
        self.seen.push(meeting);
        if left.is_function() || right.is_function() {
            let (left, right) = (left.arrow(), right.arrow());
            (self.visit)(left.call, right.call, role);
            self.thunks(left.argument, right.argument, role.of_argument());
            self.values(left.result, right.result, role.of_result());
        } else if let Some(Node::Data(constructors)) = left.node().or(right.node()) {
            for (constructor, fields) in constructors.iter().enumerate() {
                for index in 0..fields.len() {
                    self.thunks(left.field_at(constructor, index), right.field_at(constructor, index), role);
                }
            }
        }
    }
}
