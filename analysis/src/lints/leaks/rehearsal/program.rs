//! The code that the rehearsals of one binding run: a tree of calls, each with its instances, grown on demand.

use rustc_hash::FxHashMap;

use super::heap::{Holder, StandIn};
use super::numbers::Number;
use super::outline::{self, Body, Outline, Returns, Skip, is_library, outline};
use super::timeline::Growth;
use crate::core::ir::{Core, Expr, ExprId, LocalId};
use crate::core::{constructor_info, core, methods};
use crate::lints::leaks::finding::Place;
use crate::lints::leaks::places::{place, type_at};
use crate::lints::leaks::rules::summary::{self, Summary};
use crate::lints::leaks::sizes::{is_list, is_text, last_argument};
use crate::names::hir::Node;
use crate::names::ids::{BindingId, Symbol};
use crate::solver::variant::{self, Detail, Variant};
use crate::source::Db;
use crate::types;
use crate::types::info::{ConstructorId, DataInfo};
use crate::types::result::Instantiation;
use crate::types::ty::{DictVar, Evidence, Ty, TyKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CallId(u32);

/// An expression, as one call runs it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site {
    pub(crate) call: CallId,
    pub(crate) expr: ExprId,
}

/// A binding as one mention runs it. A recursive mention goes back to the call that it is inside of.
#[derive(Clone)]
pub(crate) struct Call<'db> {
    pub(crate) binding: BindingId,
    pub(crate) core: &'db Core,
    /// `None` for the binding that is rehearsed.
    pub(crate) mention: Option<Site>,
    /// How many mentions lead here, and how many of the last ones lead into the library.
    pub(crate) depth: u32,
    pub(crate) library_depth: u32,
    pub(crate) is_recursive: bool,
    /// The call that this is a copy of, with the dictionaries of one of its local bindings.
    original: Option<CallId>,
    arguments: Instantiation,
    /// Worked out when a call is first given a thunk.
    strict_parameters: Option<u32>,
    dicts: Vec<(DictVar, Evidence)>,
}

/// What a mention of a top-level name stands for.
#[derive(Clone, Copy)]
pub(crate) enum Target {
    Code(Callee),
    /// The user's data, which has a rehearsal of its own.
    Constant(BindingId, Growth),
    Number(Number),

    StandIn(StandIn),
    UnknownMethod,
    /// Too long to run, or broken.
    Unknown,
}

#[derive(Clone, Copy)]
pub(crate) struct Callee {
    pub(crate) call: CallId,
    pub(crate) goes_back: bool,
    pub(crate) makes_text: bool,
    pub(crate) outline: Outline,
}

/// What the methods of an unknown monad do.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Monads {
    Unknown,
    PlayedByIo,
}

/// An edit that is tried out.
#[derive(Clone, Default)]
pub(crate) enum Patch {
    #[default]
    None,
    Bang(BindingId, Vec<LocalId>),
    StrictField(ConstructorId, usize),
    Replace(BindingId, ExprId, Symbol),
}

pub(crate) struct Program<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) patch: Patch,
    calls: Vec<Call<'db>>,
    targets: FxHashMap<(Site, Monads), Target>,
    summaries: FxHashMap<Site, Option<Summary>>,
    failing: FxHashMap<BindingId, bool>,
    bind: Option<CallId>,
    data: FxHashMap<Symbol, Option<&'db DataInfo>>,
    pub(crate) list: Symbol,
    pub(crate) bool: Symbol,
    pub(crate) maybe: Symbol,
    pub(crate) done: Symbol,
    /// The call in which a local overloaded binding runs, by its use and by the call that bound it.
    local_uses: FxHashMap<(Site, CallId), CallId>,
    local_calls: FxHashMap<(CallId, Vec<(DictVar, Evidence)>), CallId>,
}

impl CallId {
    pub(crate) const ROOT: Self = Self(0);
}

impl<'db> Program<'db> {
    pub(crate) fn new(db: &'db dyn Db, binding: BindingId, patch: Patch) -> Option<Self> {
        let root = Call {
            binding,
            core: core(db, binding).as_ref()?,
            mention: None,
            depth: 0,
            library_depth: 0,
            is_recursive: false,
            original: None,
            arguments: Instantiation::default(),
            strict_parameters: None,
            dicts: Vec::new(),
        };
        let (targets, summaries, failing, bind, data, local_uses, local_calls) = Default::default();
        let [list, bool, maybe, done] = ["[]", "Bool", "Maybe", "Done"].map(Symbol::base);
        let calls = vec![root];
        Some(Self {
            db,
            patch,
            calls,
            targets,
            summaries,
            failing,
            bind,
            data,
            list,
            bool,
            maybe,
            done,
            local_uses,
            local_calls,
        })
    }

    pub(crate) fn root(&self) -> BindingId {
        self.call(CallId::ROOT).binding
    }

    pub(crate) fn call(&self, id: CallId) -> &Call<'db> {
        &self.calls[id.0 as usize]
    }

    pub(crate) fn expr(&self, site: Site) -> &'db Expr {
        &self.call(site.call).core.exprs[site.expr]
    }

    /// Remembered, as a query is too slow for each step.
    pub(crate) fn data_info(&mut self, data: Symbol) -> Option<&'db DataInfo> {
        *self.data.entry(data).or_insert_with(|| types::data_info(self.db, data))
    }

    pub(crate) fn summary(&mut self, site: Site) -> Option<Summary> {
        if let Some(known) = self.summaries.get(&site) {
            return *known;
        }
        let summary = summary::summary(self, site);
        self.summaries.insert(site, summary);
        summary
    }

    /// Whether the user's expression is a call that cannot return, by its type: `error`, `throwIO`, `exitWith`.
    pub(crate) fn fails(&mut self, site: Site) -> bool {
        let Call { binding, core, .. } = *self.call(site.call);
        let head = match &core.exprs[site.expr] {
            Expr::Raise(_) => return true,
            Expr::Apply { head, .. } if !binding.file().is_bundled() => *head,
            _ => return false,
        };
        match (&core.exprs[head], &core.exprs[site.expr]) {
            (Expr::Global(callee, _), Expr::Apply { args, .. }) if callee.symbol().name == "$" => {
                self.never_returns(&core.exprs[args[0]]) || self.fails(Site { expr: args[0], ..site })
            }
            (function, _) => self.never_returns(function),
        }
    }

    fn never_returns(&mut self, function: &Expr) -> bool {
        match *function {
            Expr::Global(callee, _) => {
                *self.failing.entry(callee).or_insert_with(|| outline::never_returns(types::scheme(self.db, callee)))
            }
            Expr::Method(method, _) => method.file.is_bundled() && method.name == "fail",
            _ => false,
        }
    }

    /// None of the user's own: their strictness could rest on the very thunks that are looked for.
    pub(crate) fn strict_parameters(&mut self, callee: Callee) -> u32 {
        let Call { binding, arguments, strict_parameters, .. } = &mut self.calls[callee.call.0 as usize];
        let is_summarised =
            callee.outline.body == Body::Missing || is_library(*binding) && !callee.outline.performs_io();
        *strict_parameters.get_or_insert_with(|| match is_summarised {
            true => *outline::strict_parameters(self.db, Variant { binding: *binding, arguments: arguments.clone() }),
            false => 0,
        })
    }

    pub(crate) fn is_in_library(&self, site: Site) -> bool {
        is_library(self.call(site.call).binding)
    }

    /// The constructor and the position of the field that a thunk was put in.
    pub(crate) fn field(&self, holder: Option<Holder>) -> Option<(ConstructorId, usize)> {
        let Holder::Field(site, index) = holder? else { return None };
        let Expr::Construct { constructor, .. } = self.expr(site) else { return None };
        Some((*constructor, index as usize))
    }

    pub(crate) fn origin(&self, site: Site) -> Option<Node> {
        let Call { binding, core, .. } = *self.call(site.call);
        Some(place(self.db, binding, core, site.expr)?.node)
    }

    /// The site, and then each mention that leads to it, from the innermost.
    pub(crate) fn outwards(&self, site: Site) -> impl Iterator<Item = Site> {
        std::iter::successors(Some(site), |inner| self.call(inner.call).mention)
    }

    fn add(&mut self, call: Call<'db>) -> CallId {
        self.calls.push(call);
        CallId(self.calls.len() as u32 - 1)
    }

    /// Types are dropped: a rehearsal runs the same at all of them.
    fn close(&self, call: CallId, used: &Instantiation) -> Instantiation {
        let dicts = &self.call(call).dicts;
        let given = |wanted| dicts.iter().rfind(|(dict, _)| *dict == wanted).map_or_else(Evidence::unknown, |at| at.1);
        let close =
            |evidence: &Evidence| crate::solver::evidence::close(self.db, *evidence, &|_| Ty::unknown(), &given);
        Instantiation { types: Box::default(), evidence: used.evidence.iter().map(close).collect() }
    }

    pub(crate) fn target(&mut self, mention: Site, monads: Monads) -> Target {
        if let Some(known) = self.targets.get(&(mention, monads)) {
            return *known;
        }
        let target = self.resolve(mention, monads);
        self.targets.insert((mention, monads), target);
        target
    }

    /// What stands for the mention of the `>>=` that joins the calls of the binding, which nobody has written.
    pub(crate) fn between_calls(&self) -> Site {
        Site { call: CallId::ROOT, expr: self.call(CallId::ROOT).core.root.value }
    }

    pub(crate) fn bind(&mut self, monad: Evidence) -> Option<CallId> {
        if self.bind.is_none() {
            let mention = self.between_calls();
            let used = self.close(CallId::ROOT, &Instantiation { types: Box::default(), evidence: Box::new([monad]) });
            if let Target::Code(callee) = self.method(mention, Symbol::base(">>="), used, Monads::PlayedByIo) {
                self.bind = Some(callee.call);
            }
        }
        self.bind
    }

    fn resolve(&mut self, mention: Site, monads: Monads) -> Target {
        let replacement = match self.patch {
            Patch::Replace(binding, expr, symbol)
                if (binding, expr) == (self.call(mention.call).binding, mention.expr) =>
            {
                Some(symbol)
            }
            _ => None,
        };
        match self.expr(mention) {
            Expr::Global(binding, used) => {
                self.callee(mention, replacement.map_or(*binding, BindingId::Value), self.close(mention.call, used))
            }
            Expr::Method(method, used) => {
                self.method(mention, replacement.unwrap_or(*method), self.close(mention.call, used), monads)
            }
            _ => Target::Unknown,
        }
    }

    fn method(&mut self, mention: Site, method: Symbol, mut used: Instantiation, monads: Monads) -> Target {
        if monads == Monads::PlayedByIo
            && let Some(evidence) = used.evidence.first_mut().filter(|evidence| **evidence == Evidence::unknown())
            && let Some(class) =
                types::method_info(self.db, method).map(|info| info.class).filter(|it| it.file.is_bundled())
        {
            match (class.name.as_str(), method.name.as_str()) {
                ("MonadState", "get") => return Target::StandIn(StandIn::Get),
                ("MonadState", "put") => return Target::StandIn(StandIn::Put(mention, None)),
                ("MonadState", "state") => return Target::StandIn(StandIn::State(mention, None)),
                ("Functor" | "Applicative" | "Monad" | "MonadIO", _) => *evidence = *instance_for_io(self.db, class),
                _ => {}
            }
        }
        match methods::implementation(self.db, method, &used) {
            Some((binding, arguments)) => self.callee(mention, binding, arguments),
            None => Target::UnknownMethod,
        }
    }

    fn callee(&mut self, mention: Site, binding: BindingId, used: Instantiation) -> Target {
        let Some(outline) = *outline(self.db, binding) else { return Target::Unknown };
        match (outline.skip, outline.parameters, outline.body) {
            (Skip::Always, 0, Body::Literal(number)) => return Target::Number(number),
            (Skip::Always, 0, Body::ShortList) => return Target::Constant(binding, Growth::Fixed),
            (Skip::Always, 0, _) if !outline.performs_io() => return Target::Constant(binding, Growth::Input),
            (_, _, Body::Blind) => return Target::StandIn(StandIn::Blind),
            (Skip::Never, _, Body::Long) if binding.file() != self.root().file() => return Target::Unknown,
            _ => {}
        }
        let makes_text = !matches!(binding, BindingId::Field(_)) && self.makes_text(mention, outline);
        let arguments = variant::canonical(self.db, &Instantiation { types: Box::default(), ..used }, Detail::Thunks);
        let is_same = |call: &CallId| self.call(*call).binding == binding && self.call(*call).arguments == arguments;
        let enclosing = self.outwards(mention).map(|site| site.call).find(is_same);
        if let Some(call) = enclosing.map(|call| self.call(call).original.unwrap_or(call)) {
            self.calls[call.0 as usize].is_recursive = true;
            return Target::Code(Callee { call, goes_back: true, makes_text: false, outline });
        }
        let Some(core) = core(self.db, binding) else { return Target::Unknown };
        let caller = self.call(mention.call);
        let call = Call {
            binding,
            core,
            mention: Some(mention),
            depth: caller.depth + 1,
            library_depth: if is_library(binding) { caller.library_depth + 1 } else { 0 },
            is_recursive: false,
            original: None,
            dicts: core.root.dict_params.iter().copied().zip(arguments.evidence.iter().copied()).collect(),
            arguments,
            strict_parameters: None,
        };
        Target::Code(Callee { call: self.add(call), goes_back: false, makes_text, outline })
    }

    /// A function such as `$` or `foldl`, whose result may be of any type, only hands on what another makes.
    fn makes_text(&self, mention: Site, outline: Outline) -> bool {
        let (binding, db) = (self.call(mention.call).binding, self.db);
        // A function from lines to lines may be a stage on a list of names that is kept.
        let gives_text = |function: Ty| {
            let (parameters, result) = function.split_arrows();
            let is_lines = is_list(result) && last_argument(result).is_some_and(|line| is_text(db, line));
            is_text(db, result) || is_lines && parameters.iter().filter(|ty| **ty == result).count() != 1
        };
        let written = || type_at(db, Place { binding, node: self.origin(mention)? });
        match outline.returns {
            _ if outline.parameters == 0 => false,
            Returns::Text => true,
            Returns::List => !is_library(binding) && written().is_some_and(gives_text),
            _ => false,
        }
    }

    /// The call `owner` with the dictionaries that this use gives to one of its local bindings.
    pub(crate) fn local_call(
        &mut self,
        mention: Site,
        used: &Instantiation,
        dicts: &[DictVar],
        owner: CallId,
    ) -> CallId {
        if let Some(known) = self.local_uses.get(&(mention, owner)) {
            return *known;
        }
        let closed = variant::canonical(self.db, &self.close(mention.call, used), Detail::Thunks);
        let dicts: Vec<_> = dicts.iter().copied().zip(closed.evidence).collect();
        let key = (owner, dicts);
        let call = self.local_calls.get(&key).copied().unwrap_or_else(|| {
            let mut call = self.call(owner).clone();
            call.original.get_or_insert(owner);
            call.dicts.extend(&key.1);
            self.add(call)
        });
        self.local_calls.insert(key, call);
        self.local_uses.insert((mention, owner), call);
        call
    }
}

query! {
    fn instance_for_io(Symbol) -> Evidence = |db, class: Symbol| {
        types::evidence_for(db, class.file, class, Ty::base("IO")).unwrap_or_else(Evidence::unknown)
    }
}

pub(crate) fn mentions(ty: Ty, data: Symbol) -> bool {
    matches!(ty.kind(), TyKind::Con(symbol, args) if *symbol == data || args.iter().any(|arg| mentions(*arg, data)))
}

/// The field by which a constructor like `:` goes on, if it has exactly one.
pub(crate) fn stream_tail(db: &dyn Db, constructor: ConstructorId) -> Option<usize> {
    let fields = &constructor_info(db, constructor)?.fields;
    let mut recursive = (0..fields.len()).filter(|at| mentions(fields[*at].ty, constructor.data));
    recursive.next().filter(|_| recursive.next().is_none())
}
