//! The little that a rehearsal knows of numbers, which keeps it off paths that no input takes.
//!
//! A literal is known, and so is the result of a step or two of arithmetic on it. Past that a number is unknown again,
//! so that a loop which counts to a million can still be left after a few rounds.

use num_traits::ToPrimitive;

use super::heap::{Cell, CellId};
use super::machine::Machine;
use super::program::Site;
use crate::core::core;
use crate::core::ir::{Alternative, Case, Core, Expr, ExprId, Literal, Pattern};
use crate::core::primitive::Primitive;
use crate::solver::variant::{Detail, is_flat};
use crate::source::Db;
use crate::types::info::ConstructorId;
use crate::types::ty::Ty;

const MAX_AGE: u8 = 2;

/// Every numeric type holds the integers up to this size exactly.
const MAX_MAGNITUDE: i64 = 1 << 24;

/// A loop whose bounds are literals up to this size is too short for a chain to matter.
const SMALL_LITERAL: u32 = 100;

/// An operator's body is little more than its primitive.
const MAX_OPERATOR_SIZE: usize = 16;

/// An integer, a whole floating-point number or a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    value: i32,
    /// How many steps of arithmetic it is from literals.
    age: u8,
    is_character: bool,
}

impl Number {
    fn new(value: i64, age: u8) -> Option<Self> {
        let fits = (-MAX_MAGNITUDE..=MAX_MAGNITUDE).contains(&value);
        fits.then_some(Self { value: value as i32, age, is_character: false })
    }

    pub(crate) fn written(literal: &Literal) -> Option<Self> {
        let value = match literal {
            Literal::Int(value) => *value,
            Literal::Integer(value) => value.to_i64()?,
            Literal::Double(bits) => Some(f64::from_bits(*bits)).filter(|value| value.fract() == 0.0)?.to_i64()?,
            Literal::Char(code) => return Some(Self { is_character: true, ..Self::new((*code).into(), 0)? }),
            Literal::String(_) => return None,
        };
        Self::new(value, 0)
    }

    pub(crate) fn is_small_literal(self) -> bool {
        self.age == 0 && (self.is_character || self.value.unsigned_abs() <= SMALL_LITERAL)
    }
}

pub(crate) fn is_arithmetic(db: &dyn Db, core: &Core, parameters: &[Ty], result: Ty) -> bool {
    core.exprs.len() <= MAX_OPERATOR_SIZE
        && parameters.iter().chain([&result]).all(|ty| is_flat(db, *ty, Detail::Thunks))
}

pub(crate) fn takes_remainder(db: &dyn Db, operator: &Core) -> bool {
    let is_remainder = |expr: &Expr| {
        matches!(
            expr,
            Expr::Primitive {
                primitive: Primitive::IntMod
                    | Primitive::IntRem
                    | Primitive::IntegerMod
                    | Primitive::IntegerRem
                    | Primitive::WordRem,
                ..
            }
        )
    };
    let callees = operator.exprs.values().filter_map(|expr| match expr {
        Expr::Global(binding, _) => core(db, *binding).as_ref(),
        _ => None,
    });
    callees.flat_map(|callee| callee.exprs.values()).any(is_remainder)
}

impl Machine<'_, '_> {
    fn number(&self, cell: CellId) -> Option<Number> {
        if let Cell::Number(number) = self.heap.get(self.heap.follow(cell)) { Some(number) } else { None }
    }

    /// Whether a calculation with it is worth making: it is a young number, or a constructor such as `True`.
    pub(crate) fn is_operand(&self, cell: CellId) -> bool {
        match self.heap.get(self.heap.follow(cell)) {
            Cell::Number(number) => number.age < MAX_AGE,
            other => matches!(other, Cell::Data { .. }),
        }
    }

    pub(crate) fn is_small_literal(&self, cell: CellId) -> bool {
        self.number(cell).is_some_and(Number::is_small_literal)
    }

    /// The result of a primitive on known numbers.
    pub(crate) fn calculate(&mut self, primitive: Primitive, operands: &[CellId]) -> Option<CellId> {
        let (left, right) = (self.number(*operands.first()?)?, self.number(*operands.last()?)?);
        let (age, values) =
            (left.age.max(right.age).saturating_add(1), (i64::from(left.value), i64::from(right.value)));
        let truth = match (primitive, values) {
            (
                Primitive::CharEq | Primitive::DoubleEq | Primitive::IntEq | Primitive::IntegerEq | Primitive::WordEq,
                (left, right),
            ) => Some(left == right),
            (
                Primitive::CharLt | Primitive::DoubleLt | Primitive::IntLt | Primitive::IntegerLt | Primitive::WordLt,
                (left, right),
            ) => Some(left < right),
            (
                Primitive::CharLe | Primitive::DoubleLe | Primitive::IntLe | Primitive::IntegerLe | Primitive::WordLe,
                (left, right),
            ) => Some(left <= right),
            _ => None,
        };
        if let Some(truth) = truth {
            return Some(self.data(ConstructorId { data: self.program.bool, index: truth.into() }, &[]));
        }
        let result = match (primitive, values) {
            (Primitive::DoubleAdd | Primitive::IntAdd | Primitive::IntegerAdd, (left, right)) => {
                Number::new(left + right, age)?
            }
            (Primitive::DoubleSub | Primitive::IntSub | Primitive::IntegerSub, (left, right)) => {
                Number::new(left - right, age)?
            }
            (Primitive::DoubleMul | Primitive::IntMul | Primitive::IntegerMul, (left, right)) => {
                Number::new(left * right, age)?
            }
            // A negative number would wrap around in an unsigned type.
            (
                Primitive::CharToInt
                | Primitive::DoubleToFloat
                | Primitive::FloatToDouble
                | Primitive::IntToChar
                | Primitive::IntToInteger
                | Primitive::IntToWord
                | Primitive::IntegerToDouble
                | Primitive::IntegerToInt
                | Primitive::RatioToDouble
                | Primitive::WordToInt
                | Primitive::WordToInteger,
                (0.., _),
            ) => left,
            _ => return None,
        };
        Some(self.heap.add(Cell::Number(result)))
    }

    /// The branch of a `case` on literals. What it shows of an unknown number holds for the rest of the run.
    pub(crate) fn match_number(&mut self, site: Site, case: &Case, value: CellId) -> Option<ExprId> {
        let literal = |alternative: &Alternative| match &alternative.pattern {
            Pattern::Literal(literal) => Number::written(literal),
            Pattern::Constructor { .. } => None,
        };
        let matches = |alternative: &Alternative, value: i32| literal(alternative).is_some_and(|it| it.value == value);
        let known = self.heap.get(value);
        let taken = match known {
            Cell::Number(number) => case.alternatives.iter().find(|each| matches(each, number.value)),
            Cell::Unlike(other) => {
                case.alternatives.get(self.choose_literal(site, case)).filter(|it| !matches(it, other))
            }
            _ => case.alternatives.get(self.choose_literal(site, case)),
        };
        let learnt = match (known, taken) {
            (Cell::Unknown(_) | Cell::Unlike(_), Some(taken)) => {
                literal(taken).map(|it| Cell::Number(Number { age: MAX_AGE, ..it }))
            }
            (Cell::Unknown(_), None) => case.alternatives.first().and_then(literal).map(|it| Cell::Unlike(it.value)),
            _ => None,
        };
        if let Some(learnt) = learnt {
            self.heap.set(value, learnt);
        }
        taken.map(|alternative| alternative.body).or(case.default)
    }
}

pub(crate) fn is_small_literal(expr: &Expr) -> bool {
    matches!(expr, Expr::Literal(literal) if Number::written(literal).is_some_and(Number::is_small_literal))
}
