//! `Int`, `Word` and `Integer`. A `Char` is its code point, and a `Word` is the `Int` with the same bits.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{Primitive, give_bool};
use crate::eval::exceptions::Cause;
use crate::eval::heap::{MAX_FIELDS, Value};
use crate::eval::machine::{Machine, Next, Step, Stop};

pub(super) fn fixed(name: &str) -> Option<Primitive> {
    Some(match name {
        "intAdd" => |m, [a, b, ..]| m.on_ints(a, b, i64::wrapping_add),
        "intSub" => |m, [a, b, ..]| m.on_ints(a, b, i64::wrapping_sub),
        "intMul" => |m, [a, b, ..]| m.on_ints(a, b, i64::wrapping_mul),
        "intQuot" => |m, [a, b, ..]| m.divisor(b)?.on_ints(a, b, i64::wrapping_div),
        "intRem" => |m, [a, b, ..]| m.divisor(b)?.on_ints(a, b, i64::wrapping_rem),
        "intDiv" => |m, [a, b, ..]| m.divisor(b)?.on_ints(a, b, floor_div),
        "intMod" => |m, [a, b, ..]| m.divisor(b)?.on_ints(a, b, floor_mod),
        "wordQuot" => |m, [a, b, ..]| m.divisor(b)?.on_ints(a, b, |a, b| (a as u64 / b as u64) as i64),
        "wordRem" => |m, [a, b, ..]| m.divisor(b)?.on_ints(a, b, |a, b| (a as u64 % b as u64) as i64),
        "intAnd" => |m, [a, b, ..]| m.on_ints(a, b, |a, b| a & b),
        "intOr" => |m, [a, b, ..]| m.on_ints(a, b, |a, b| a | b),
        "intXor" => |m, [a, b, ..]| m.on_ints(a, b, |a, b| a ^ b),
        "intShiftL" => |m, [a, b, ..]| m.on_ints(a, b, |a, b| a.unbounded_shl(shift_count(b))),
        "intShiftR" => |m, [a, b, ..]| m.on_ints(a, b, |a, b| a.unbounded_shr(shift_count(b))),
        "wordShiftR" => |m, [a, b, ..]| m.on_ints(a, b, |a, b| (a as u64).unbounded_shr(shift_count(b)) as i64),
        "intEq" | "wordEq" | "charEq" => |m, [a, b, ..]| give_bool(m.heap.int(a) == m.heap.int(b)),
        "intLt" | "charLt" => |m, [a, b, ..]| give_bool(m.heap.int(a) < m.heap.int(b)),
        "intLe" | "charLe" => |m, [a, b, ..]| give_bool(m.heap.int(a) <= m.heap.int(b)),
        "wordLt" => |m, [a, b, ..]| give_bool((m.heap.int(a) as u64) < m.heap.int(b) as u64),
        "wordLe" => |m, [a, b, ..]| give_bool(m.heap.int(a) as u64 <= m.heap.int(b) as u64),
        "intToWord" | "wordToInt" | "charToInt" | "intToChar" => |_, [a, ..]| Ok(Next::Demand(a)),
        _ => return None,
    })
}

pub(super) fn unbounded(name: &str) -> Option<Primitive> {
    Some(match name {
        "integerAdd" => |m, [a, b, ..]| m.on_integers(a, b, i64::checked_add, |a, b| a + b),
        "integerSub" => |m, [a, b, ..]| m.on_integers(a, b, i64::checked_sub, |a, b| a - b),
        "integerMul" => |m, [a, b, ..]| {
            m.make_room_for_words(m.heap.header(a).size() + m.heap.header(b).size())?;
            m.on_integers(a, b, i64::checked_mul, |a, b| a * b)
        },
        "integerQuot" => |m, [a, b, ..]| m.divisor(b)?.on_integers(a, b, i64::checked_div, |a, b| a / b),
        "integerRem" => |m, [a, b, ..]| m.divisor(b)?.on_integers(a, b, i64::checked_rem, |a, b| a % b),
        "integerDiv" => {
            |m, [a, b, ..]| m.divisor(b)?.on_integers(a, b, |a, b| Some(floor_div(a, b)), |a, b| a.div_floor(&b))
        }
        "integerMod" => {
            |m, [a, b, ..]| m.divisor(b)?.on_integers(a, b, |a, b| Some(floor_mod(a, b)), |a, b| a.mod_floor(&b))
        }
        "integerAnd" => |m, [a, b, ..]| m.on_integers(a, b, |a, b| Some(a & b), |a, b| a & b),
        "integerOr" => |m, [a, b, ..]| m.on_integers(a, b, |a, b| Some(a | b), |a, b| a | b),
        "integerXor" => |m, [a, b, ..]| m.on_integers(a, b, |a, b| Some(a ^ b), |a, b| a ^ b),
        "integerEq" => |m, [a, b, ..]| give_bool(m.compare_integers(a, b).is_eq()),
        "integerLt" => |m, [a, b, ..]| give_bool(m.compare_integers(a, b).is_lt()),
        "integerLe" => |m, [a, b, ..]| give_bool(m.compare_integers(a, b).is_le()),
        "integerShift" => |m, [a, count, ..]| match (m.heap.integer(a), m.heap.int(count)) {
            (number, count) if count < 0 || number == BigInt::ZERO => m.give_integer(&(number >> count.unsigned_abs())),
            (number, count) => {
                m.make_room_for_words(m.heap.header(a).size().saturating_add(count as usize / 64))?;
                m.give_integer(&(number << count))
            }
        },
        "intToInteger" => {
            |m, [a, ..]| if a.is_small() { Ok(Next::Return(a)) } else { m.give_integer(&m.heap.int(a).into()) }
        }
        "wordToInteger" => |m, [a, ..]| m.give_integer(&(m.heap.int(a) as u64).into()),
        "integerToInt" => |m, [a, ..]| match a.is_small() {
            true => Ok(Next::Return(a)),
            false => m.give_int((m.heap.integer(a) & BigInt::from(u64::MAX)).to_u64().unwrap_or(0) as i64),
        },
        "integerShow" => |m, [a, ..]| m.give_string(&m.heap.integer(a).to_string()),
        _ => return None,
    })
}

fn shift_count(count: i64) -> u32 {
    count.try_into().unwrap_or(u32::MAX)
}

fn floor_div(a: i64, b: i64) -> i64 {
    if b == -1 { a.wrapping_neg() } else { Integer::div_floor(&a, &b) }
}

fn floor_mod(a: i64, b: i64) -> i64 {
    if b == -1 { 0 } else { a.mod_floor(&b) }
}

impl<'a> Machine<'a> {
    fn on_ints(&mut self, a: Value, b: Value, operation: impl Fn(i64, i64) -> i64) -> Step<'a> {
        self.give_int(operation(self.heap.int(a), self.heap.int(b)))
    }

    /// Throws if the number is zero, which is always small.
    fn divisor(&mut self, number: Value) -> Result<&mut Self, Stop> {
        if number == Value::index(0) { Err(self.throw_text(Cause::DivideByZero, "divide by zero")) } else { Ok(self) }
    }

    fn on_integers(
        &mut self,
        a: Value,
        b: Value,
        small: impl Fn(i64, i64) -> Option<i64>,
        large: impl Fn(BigInt, BigInt) -> BigInt,
    ) -> Step<'a> {
        if a.is_small()
            && b.is_small()
            && let Some(result) = small(a.as_small(), b.as_small()).and_then(Value::small)
        {
            return Ok(Next::Return(result));
        }
        self.give_integer(&large(self.heap.integer(a), self.heap.integer(b)))
    }

    fn compare_integers(&self, a: Value, b: Value) -> Ordering {
        if a.is_small() && b.is_small() {
            return a.as_small().cmp(&b.as_small());
        }
        self.heap.integer(a).cmp(&self.heap.integer(b))
    }

    pub(super) fn give_integer(&mut self, number: &BigInt) -> Step<'a> {
        // Work on a long number counts for more, or a limit on steps would not bound the time.
        self.steps += number.bits() / 64;
        Ok(Next::Return(self.heap.new_integer(number)))
    }

    pub(super) fn make_room_for_words(&self, words: usize) -> Result<(), Stop> {
        self.make_room(if words >= MAX_FIELDS { usize::MAX } else { words * size_of::<u64>() })
    }
}
