//! Compiles the core of one binding. It works backwards, so that what is live after each construct is known.

mod bindings;
mod cases;
mod watches;

use std::cell::Cell;

use num_traits::ToPrimitive;
use rustc_hash::{FxHashMap, FxHashSet};

use super::claims::Claims;
use super::code::{Atom, Block, Closure, Code, Fault, Link, Linked, Op, Place, Slot};
use super::dictionaries::add_givens;
use super::heap::Value;
use super::interface::{FailureKind, Verify};
use super::monitor::SiteId;
use super::program::{Origin, Program, broken, is_users};
use crate::core::ir::{Core, Expr, ExprId, Failure, FunctionId, Literal, LocalId};
use crate::core::{self, constructor_info};
use crate::names;
use crate::names::hir::{self, Node};
use crate::names::ids::BindingId;
use crate::source::{Name, with_stack};
use crate::types::ty::{DictVar, Evidence, EvidenceKind};

pub(super) struct Compiled<'a> {
    pub(super) block: &'a Block<'a>,
    pub(super) dict_count: usize,
    /// For each variable that the block captures, its position among the binding's dictionaries.
    pub(super) captured_dicts: Vec<Option<usize>>,
    pub(super) is_shared: bool,
    pub(super) site: Option<SiteId>,
}

pub(super) fn binding<'a>(program: &mut Program<'a>, binding: BindingId) -> Option<Compiled<'a>> {
    let core = core::core(program.db, binding).as_ref()?;
    let mut compiler = Compiler {
        claims: program.claims(binding),
        is_exact: program.options.verify != Verify::Nothing || program.options.profile,
        program,
        binding,
        core,
        frame: Frame::default(),
        evaluated: evaluated_locals(core),
        dicts: Vec::new(),
    };
    compiler.add_strict_fields();
    let root = &core.root;
    let (block, captured) = compiler.block(None, &[], |this| this.bound_value(root));
    let position = |var: &Var| root.dict_params.iter().position(|dict| Var::Dict(*dict) == *var);
    Some(Compiled {
        block,
        dict_count: root.dict_params.len(),
        captured_dicts: captured.iter().map(position).collect(),
        is_shared: root.dict_params.is_empty() || matches!(core.exprs[root.value], Expr::Lambda { .. }),
        site: compiler.root_site(),
    })
}

fn evaluated_locals(core: &Core) -> FxHashSet<LocalId> {
    core.locals.iter().filter(|(_, local)| local.forced).map(|(id, _)| id).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Var {
    Local(LocalId),
    Dict(DictVar),
}

type Live = FxHashSet<Slot>;

/// Code, and the slots that it reads before it writes them.
#[derive(Clone)]
struct Piece<'a> {
    code: Code<'a>,
    live: Live,
}

/// The block being compiled.
#[derive(Default)]
struct Frame<'a> {
    slots: FxHashMap<Var, Slot>,
    /// `None` for a temporary.
    vars: Vec<Option<Var>>,
    fallbacks: Vec<Piece<'a>>,
}

struct Compiler<'p, 'a> {
    program: &'p mut Program<'a>,
    binding: BindingId,
    core: &'a Core,
    claims: Claims,
    /// Make every thunk that core speaks of, even where a value would do: the monitor can tell the difference.
    is_exact: bool,
    frame: Frame<'a>,
    /// Locals whose thunk is evaluated before they are bound.
    evaluated: FxHashSet<LocalId>,
    /// The dictionary parameters of the bindings around the code being compiled.
    dicts: Vec<DictVar>,
}

impl<'a> Compiler<'_, 'a> {
    fn piece(&self, op: Op<'a>, live: Live) -> Piece<'a> {
        Piece { code: self.program.arenas.ops.alloc(op), live }
    }

    fn slot(&mut self, var: Var) -> Slot {
        let vars = &mut self.frame.vars;
        *self.frame.slots.entry(var).or_insert_with(|| {
            vars.push(Some(var));
            vars.len() as Slot - 1
        })
    }

    fn temporary(&mut self) -> Slot {
        self.frame.vars.push(None);
        self.frame.vars.len() as Slot - 1
    }

    fn read(&mut self, var: Var, live: &mut Live) -> Slot {
        let slot = self.slot(var);
        live.insert(slot);
        slot
    }

    fn place(&mut self, expr: ExprId) -> Place {
        match self.core.origins.get(expr) {
            Some(node) if is_users(self.binding) => {
                self.program.place(Origin { binding: self.binding, node: Some(*node) })
            }
            _ => Place::NONE,
        }
    }

    /// Compiles a body in a frame of its own. Also gives the variables that it captures.
    fn block(
        &mut self,
        function: Option<FunctionId>,
        params: &[Var],
        body: impl FnOnce(&mut Self) -> Piece<'a>,
    ) -> (&'a Block<'a>, Vec<Var>) {
        let outer = std::mem::take(&mut self.frame);
        self.frame.vars.extend(params.iter().copied().map(Some));
        self.frame.slots.extend(params.iter().copied().zip(0..));
        let Piece { code, live } = body(self);
        let frame = std::mem::replace(&mut self.frame, outer);
        let captures: Box<[Slot]> = live.iter().copied().filter(|slot| *slot as usize >= params.len()).collect();
        let captured = captures.iter().filter_map(|slot| frame.vars[*slot as usize]).collect();
        let block = self.program.arenas.blocks.alloc(Block {
            id: self.program.blocks.len() as u32,
            function,
            arity: params.len(),
            frame_size: frame.vars.len(),
            captures,
            live: live.into_iter().collect(),
            body: code,
        });
        self.program.blocks.push(block);
        (block, captured)
    }

    fn closure(
        &mut self,
        function: Option<FunctionId>,
        params: &[Var],
        live: &mut Live,
        body: impl FnOnce(&mut Self) -> Piece<'a>,
    ) -> Closure<'a> {
        let (block, captured) = self.block(function, params, body);
        Closure { block, captures: captured.into_iter().map(|var| self.read(var, live)).collect() }
    }

    fn demand(&mut self, place: Place, atom: impl FnOnce(&mut Self, &mut Live) -> Atom<'a>) -> Piece<'a> {
        let mut live = Live::default();
        let atom = atom(self, &mut live);
        self.piece(Op::Demand(atom, place), live)
    }

    fn expr(&mut self, id: ExprId) -> Piece<'a> {
        with_stack(|| self.by_kind(id))
    }

    fn by_kind(&mut self, id: ExprId) -> Piece<'a> {
        match &self.core.exprs[id] {
            Expr::Local(local, used) => {
                let place = self.place(id);
                let value = self.demand(place, |this, live| Atom::Slot(this.read(Var::Local(*local), live)));
                if used.evidence.is_empty() {
                    return value;
                }
                let Piece { code: head, mut live } = value;
                let args = used.evidence.iter().map(|evidence| self.dictionary(*evidence, &mut live)).collect();
                self.piece(Op::Apply { head, args, place, callees: None }, live)
            }
            Expr::Global(binding, used) => self.global(id, Linked::Binding(*binding), &used.evidence),
            Expr::Method(method, used) => self.global(id, Linked::Method(*method), &used.evidence),
            Expr::Literal(literal) => {
                let place = self.place(id);
                self.demand(place, |this, _| this.literal(literal))
            }
            Expr::Lambda { .. } | Expr::Overloaded { .. } => {
                let place = self.place(id);
                self.demand(place, |this, live| Atom::Closure(this.delayed(id, live)))
            }
            Expr::Apply { head, args, call } => {
                let Piece { code: head, mut live } = self.expr(*head);
                let args = args.iter().map(|arg| self.argument(*arg, &mut live)).collect();
                let (place, callees) = (self.place(id), call.and_then(|call| self.callee_site(call)));
                self.piece(Op::Apply { head, args, place, callees }, live)
            }
            Expr::Let { bindings, recursive: true, body } => self.recursive_let(bindings, *body),
            Expr::Let { bindings, body, .. } => {
                let body = self.expr(*body);
                bindings.iter().rev().fold(body, |body, binding| self.plain_let(binding, body))
            }
            Expr::Alias { local, target, body } => self.alias(*local, *target, *body),
            Expr::Case(case) => self.case(case),
            Expr::Construct { constructor, instantiation, fields } => {
                self.construct(id, *constructor, &instantiation.evidence, fields)
            }
            Expr::Try { body, fallback } => {
                let fallback = self.expr(*fallback);
                self.frame.fallbacks.push(fallback);
                let body = self.expr(*body);
                self.frame.fallbacks.pop();
                body
            }
            Expr::Fail => self.frame.fallbacks.last().cloned().unwrap_or_else(|| self.raise(id, Failure::NoMatch)),
            Expr::Raise(failure) => self.raise(id, *failure),
            Expr::Primitive { primitive, args } => self.primitive(id, *primitive, args),
            Expr::Unknown(_) => self.unknown(id),
        }
    }

    /// An argument or a lazy field.
    fn argument(&mut self, id: ExprId, live: &mut Live) -> Atom<'a> {
        if let Some(local) = self.core.plain_local(id) {
            return Atom::Slot(self.read(Var::Local(local), live));
        }
        let is_lazy =
            |id| constructor_info(self.program.db, id).is_some_and(|it| it.fields.iter().all(|field| !field.strict));
        match &self.core.exprs[id] {
            _ if self.is_exact => Atom::Closure(self.closure(None, &[], live, |this| this.expr(id))),
            Expr::Literal(literal) => self.literal(literal),
            Expr::Construct { constructor, instantiation, fields } if is_lazy(*constructor) => {
                let fields = fields.iter().map(|field| with_stack(|| self.argument(*field, live))).collect();
                self.constructed(*constructor, &instantiation.evidence, fields, live)
            }
            _ => Atom::Closure(self.delayed(id, live)),
        }
    }

    /// A function if the expression is one, and otherwise a thunk.
    fn delayed(&mut self, id: ExprId, live: &mut Live) -> Closure<'a> {
        match &self.core.exprs[id] {
            Expr::Lambda { label, params, body } => self.lambda(*label, params, *body, Vec::new(), live),
            Expr::Overloaded { dicts, body, .. } => {
                let params: Vec<Var> = dicts.iter().copied().map(Var::Dict).collect();
                self.closure(None, &params, live, |this| this.expr(*body))
            }
            _ => self.closure(None, &[], live, |this| this.expr(id)),
        }
    }

    fn literal(&mut self, literal: &'a Literal) -> Atom<'a> {
        match literal {
            Literal::Int(number) => Value::small(*number).map_or(Atom::Wide(*number), Atom::Small),
            Literal::Integer(number) => number.to_i64().and_then(Value::small).map_or(Atom::Big(number), Atom::Small),
            Literal::Double(bits) => Atom::Double(f64::from_bits(*bits)),
            Literal::Char(code) => Atom::Small(Value::index(*code)),
            Literal::String(codes) => {
                self.program.texts.push(codes);
                Atom::Text(self.program.texts.len() as u32 - 1)
            }
        }
    }

    fn global(&mut self, id: ExprId, to: Linked, evidence: &[Evidence]) -> Piece<'a> {
        let mut live = Live::default();
        let (link, place) = (self.link(to, evidence, &mut live), self.place(id));
        self.piece(Op::Global(link, place), live)
    }

    fn dictionary(&mut self, evidence: Evidence, live: &mut Live) -> Atom<'a> {
        match evidence.kind() {
            EvidenceKind::Given(var) => Atom::Slot(self.read(Var::Dict(*var), live)),
            _ => Atom::Dictionary(self.link(Linked::Dictionary, &[evidence], live)),
        }
    }

    fn link(&mut self, to: Linked, evidence: &[Evidence], live: &mut Live) -> &'a Link {
        let mut givens = Vec::new();
        evidence.iter().for_each(|each| add_givens(*each, &mut givens));
        let givens = givens.into_iter().map(|var| (var, self.read(Var::Dict(var), live))).collect();
        let links = &self.program.arenas.links;
        let id = self.program.next_link();
        links.alloc(Link { id, to, evidence: evidence.into(), givens, last: Cell::new(None) })
    }

    fn fault(&mut self, id: ExprId, fault: Fault) -> Piece<'a> {
        let place = self.place(id);
        self.piece(Op::Fault(Box::new(fault), place), Live::default())
    }

    fn raise(&mut self, id: ExprId, failure: Failure) -> Piece<'a> {
        let within = self.binding.symbol().name;
        let message = match (failure, self.core.origins.get(id)) {
            (Failure::MissingField(Some(field)), _) => format!("this value has no field `{field}`"),
            (Failure::MissingField(None), _) => "this value lacks a field that is needed".to_owned(),
            (Failure::NoMatch, Some(Node::Binder(binder))) => {
                format!("no equation of `{}` matches", self.binder_name(Some(*binder)))
            }
            (Failure::NoMatch, Some(Node::Pat(_))) => format!("a pattern in `{within}` does not match"),
            (Failure::NoMatch, _) => format!("no alternative in `{within}` matches"),
        };
        self.fault(id, Fault::new(FailureKind::NoMatch, message))
    }

    fn unknown(&mut self, id: ExprId) -> Piece<'a> {
        if super::has_error(self.program.db, self.binding) {
            // The error's own diagnostic shows the place.
            return self.piece(Op::Fault(Box::new(broken(self.binding)), Place::NONE), Live::default());
        }
        let (body, name) = (names::body(self.program.db, self.binding), self.binding.symbol().name);
        let mut place = self.place(id);
        let message = match (body, self.core.origins.get(id)) {
            (Some(body), _) if matches!(body.decls[body.root], hir::Decl::Declared { .. }) => {
                // The call says more than the declaration.
                place = Place::NONE;
                format!("cannot run `{name}`, because it is only declared: it has a type and no body")
            }
            (Some(body), Some(Node::Expr(expr))) if let hir::Expr::Unknown(unknown) = body.exprs[*expr] => {
                format!("cannot run `{unknown}`, because no module that we can see defines it")
            }
            _ => format!("cannot run this part of `{name}`, because it uses a construct that is not supported"),
        };
        self.piece(Op::Fault(Box::new(Fault::new(FailureKind::Unavailable, message)), place), Live::default())
    }

    /// The name of a variable, or without one that of the whole binding.
    fn binder_name(&self, binder: Option<hir::BinderId>) -> Name {
        let named = binder.and_then(|binder| Some(names::body(self.program.db, self.binding)?.binders[binder].name));
        named.unwrap_or(self.binding.symbol().name)
    }
}
